\\ @NAME@: a lattice packing of a polytope P. Run with: gp -q FILE
\\ Rechecks the volume of P, that the lattice packs P (is admissible for P - P), and the density,
\\ in exact arithmetic. Exits with 1 on failure. It does NOT recheck that no lattice is denser.
default(recover, 0); default(breakloop, 0); default(debugmem, 0); default(parisizemax, 2^30);
need(holds, fault) = if(!holds, print("FAILED: ", fault); quit(1));

\\ Generator k is a root of f[k](X[k]) in the interval box[k]. A number is zero if it reduces to
\\ zero; otherwise the intervals are halved until interval arithmetic shows its sign.
X = List(); f = List(); box = List();
side(k, r) = sgn(subst(f[k], X[k], r));
halve(k) = my(m = vecsum(box[k]) / 2, j = 1 + (side(k, m) != side(k, box[k][1]))); box[k][j] = m;
level(y) = select(v -> v == variable(y), Vec(X), 1)[1];
span(y) = {
  if(type(y) != "t_POL", return([y, y]));
  my(b = box[level(y)], s = [0, 0]);
  foreach(Vec(y), c, s = concat(s * b[1], s * b[2]); s = [vecmin(s), vecmax(s)] + span(c));
  s };
sgn(x) = {
  if(!#X, return(sign(x)));
  my(y = simplify(liftall(x)), s);
  for(pass = 0, 16,
    s = apply(sign, span(y)); if(s[1] == s[2], return(s[1]));
    for(k = 1, level(y), for(i = 1, 2^pass, halve(k))));
  need(0, "a sign cannot be decided") };
adjoin(coefficients, lo, hi) = {
  my(k = #X + 1, v = varhigher(Str("X", k)));
  listput(~X, v); listput(~f, Pol(coefficients, v)); listput(~box, [lo, hi]);
  need(side(k, lo) * side(k, hi) < 0, "an interval holds no root");
  Mod(v, f[k]) };

@DATA@

cross(u, v) = [u[2]*v[3] - u[3]*v[2], u[3]*v[1] - u[1]*v[3], u[1]*v[2] - u[2]*v[1]];
det3(u, v, w) = cross(u, v) * w~;
covers(t, c) = for(k = 1, 3, if(sgn(det3(t[k], t[k % 3 + 1], c)) < 0, return(0))); 1;
most(s) = if(#X, fold((p, q) -> if(sgn(p - q) > 0, p, q), s), vecmax(s));
width(n) = my(s = [v * n~ | v <- V]); most(s) + most(-s);
{
  \\ Seen from a point o, the facets' triangles all run the same way round, close up, and cover one
  \\ direction only once. They use every vertex and are convex across every edge, so they bound P.
  my(o = vecsum(V) / #V, U = [v - o | v <- V], T, third = Map(), c);
  T = concat([[[g[1], g[k-1], g[k]] | k <- [3..#g]] | g <- F]);
  need(Set(concat(T)) == [1..#V], "a vertex is on no facet");
  foreach(T, t, for(k = 1, 3, my(edge = t[k] * #V + t[k % 3 + 1]);
    need(!mapisdefined(third, edge), "facets overlap"); mapput(~third, edge, t[(k + 1) % 3 + 1])));
  foreach(T, t, my(n = cross(U[t[2]] - U[t[1]], U[t[3]] - U[t[1]]), h = n * U[t[1]]~, j);
    need(sgn(h) > 0, "a facet is not on the boundary");
    for(k = 1, 3, need(mapisdefined(third, t[k % 3 + 1] * #V + t[k], &j), "the facets do not close up");
      need(sgn(h - n * U[j]~) >= 0, "a facet is not on the boundary")));
  T = [[U[i] | i <- t] | t <- T];
  c = vecsum(T[1]);
  need(#[t | t <- T, covers(t, c)] == 1, "facets overlap");
  need(sgn(vecsum([det3(t[1], t[2], t[3]) | t <- T]) - 6 * volume) == 0, "the volume is wrong");

  \\ M changes to a basis of the same lattice that is short as measured by P.
  need(apply(type, concat(M)) == vector(9, k, "t_INT"), "M is not integral");
  need(abs(det3(M[1], M[2], M[3])) == 1, "M changes the lattice");
  B = [m[1] * B[1] + m[2] * B[2] + m[3] * B[3] | m <- M];

  \\ P and P + w do not overlap if |n.w| >= width(n) for some n other than 0. The normals to pairs
  \\ of basis vectors settle all w outside a box; within it, one of the directions N must.
  my(d = det3(B[1], B[2], B[3]), W = apply(width, N), R);
  d *= sgn(d); need(sgn(d) > 0, "the basis is singular");
  foreach(W, h, need(sgn(h) > 0, "a direction is zero"));
  R = vector(3, i, my(h = width(cross(B[i % 3 + 1], B[(i + 1) % 3 + 1])), r = 0);
    while(sgn(h - (r + 1) * d) > 0, r++); [-r, r]);
  forvec(z = R, if(lex(z, [0, 0, 0]) > 0, my(w = z[1] * B[1] + z[2] * B[2] + z[3] * B[3]);
    need(sum(k = 1, #N, sgn((N[k] * w~)^2 - W[k]^2) >= 0), Str("P is not separated from its translate ", z))));

  need(sgn(density * d - volume) == 0, "the density is wrong");
  need(polisirreducible(minimal) && sgn(subst(minimal, 'x, density)) == 0, "the minimal polynomial is wrong");
  need(sgn(density - digits30 / 10^30) >= 0 && sgn(density - (digits30 + 1) / 10^30) < 0, "the digits are wrong");
  printf("OK: the lattice packs P with density %d.%030d, cut off. Optimality was not rechecked.\n",
    digits30 \ 10^30, digits30 % 10^30);
  quit(0);
}
quit(1);
