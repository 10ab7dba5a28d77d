package org.critlat.report;

import org.critlat.engine.Solution;

/** A result under its name. The name is the user's text, which every format must escape. */
public record Entry(String name, Solution solution) {}
