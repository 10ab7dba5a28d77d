package org.critlat.report;

import org.critlat.engine.Solution;

/** @param name the user's text, which every format must escape */
public record Entry(String name, Solution solution) {}
