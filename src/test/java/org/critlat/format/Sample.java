package org.critlat.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;

/** One tetrahedron, in every text format and dialect. */
public enum Sample {
    PLAIN("# a tetrahedron\nh = sqrt(2)\n0, 0, 0\n3/2, 0, 0\n0, -h^2, 0\n0, 0, root(t^3 - 8, 1.9)\n"),
    BLANKS("0 0 0\n1.5 0 0\n0 -2. 0\n-0.000 0 .2e1\n"),
    INEQUALITIES("x, z >= 0\ny <= 0\n4x - 3y + 3*z <= 6\n|x1| + |tau*x2| <= 9\n"),
    TYPESET("0; 0; 0\n3÷2; 0; 0\n0; −2·(τ² − τ); 0\n0; 0; √4\n"),
    TYPESET_INEQUALITIES("0 ≤ x\nz ≥ 0 ≥ y\n4×x − 3y + 3z \\leq Sqrt[36]\n"),
    CSV("id,z,y,x,mass\n1,0,0,0,7\n2,0,0,\"1.5\",7\n\n3,0,-2,0,7\n4,2,0,0,7\n,,,,\n"),
    DECIMAL_COMMAS("Tetrahedron number 2\nX;Y;Z\nmm;mm;mm\n0;0;0\n1,5;0;0\n0;-2,0;0\n0;0;2\n"),
    PANDAS(",0,1,2\n0,0,0,0\n1,1.5,0,0\n2,0,-2,0\n3,0,0,2\n"),
    LABELLED("4\ncomment\nC 0 0 0\nC 1.5 0 0\nC 0 -2 0\nC 0 0 2\n"),
    NAMED_POINTS("A = (0, 0, 0)\nB = (1.5, 0, 0)\nC = (0, -2, 0)\nD = (0, 0, 2**1)\n"),
    MARKDOWN("| x | y | z |\n|---|---|---|\n| 0 | 0 | 0 |\n| 1.5 | 0 | 0 |\n| 0 | -2 | 0 |\n| 0 | 0 | 2 |\n"),
    MATHEMATICA("{{0, 0, 0}, {3/2, 0, 0}, {0,\n -Sqrt[4], 0}, {0, 0, 20*^-1}}\n"),
    MATLAB("V = [0 0 0; 1.5 0 0; 0 -2 0; 0 0 2];\n"),
    NUMPY("array([[ 0. , 0. , 0. ],\n [ 1.5, 0. , 0. ],\n [ 0. , -2. , 0. ],\n [ 0. , 0. , 2. ]])\n"),
    PYTHON("[(0, 0, 0), (1.5, 0, 0), (0, -2, 0), (0, 0, 2)]\n"),
    JSON_LIST("[[0, 0, 0],\n[1.5, 0, 0],\n[0, -2, 0],\n[0, 0, \"sqrt(4)\"]]\n"),
    JSON_MESH(
            "{\"vertices\": [[0, 0, 0], [1.5, 0, 0], [0, -2, 0], [0, 0, 2]],\n\"faces\": [[0, 1, 2], [0, 1, 3], [0, 2, 3], [1, 2, 3]]}\n"),
    POLYMAKE_POINTS("""
            {"CONE_AMBIENT_DIM": 4, "VERTICES": [{"0": "1"}, {"0": "2", "1": "3"},
            ["1", "0", ["0", "-1", "4"], "0"], ["1", "0", "0", "2"], {"cols": 4}]}
            """),
    POLYMAKE_FACETS("""
            {"_type": "polytope::Polytope<Rational>",
            "FACETS": [[0, 1, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1], ["1", "-2/3", "1/2", "-1/2"]]}
            """),
    CDD_H(
            "a title\n* a comment\nbegin\n5 4 rational\n0 1 0 0\n0 0 -1 0\n0 0 0 1\n1 0 0 0\n1 -2/3 1/2 -1/2\nend\nmaximize\n0 1 1 1\n"),
    LRS_V("V-representation\nbegin\n***** 4 rational\n1 0 0 0\n1 3/2 0 0\n1 0 -2 0\n1 0 0 2\nend\n*linearity 1 1\n"),
    NORMALIZ_VERTICES("""
            /* over Q(sqrt 5) */
            amb_space 3
            number_field min_poly (a^2 - 5) embedding [2 +/- 1]
            vertices 4
            0 0 0 1
            3 0 0 2
            0 (-2*a ~ -4.472136) 0 (a)
            0 0 (a^2 - 3) 1
            Volume
            """),
    NORMALIZ_INEQUALITIES("amb_space 3\ninhom_inequalities 1\n-4 3 -3 6\nsigns\n1 -1 1\n"),
    NORMALIZ_POLYTOPE("amb_space auto\npolytope [[0, 0, 0], [3/2, 0, 0], [0, -2, 0], [0, 0, 2]]\n"),
    NORMALIZ_CONE("amb_space 4\ncone 4 sparse\n4:1;\n1:3 4:2;\n2:-2 4:1;\n3:2 4:1;\ngrading\nunit_vector 4\n"),
    NORMALIZ_SYMBOLIC(
            "amb_space 3\nconstraints 4 symbolic\nx[1] >= 0;\nx[2] <= 0;\nx[3] >= 0;\n4x[1] - 3x[2] + 3x[3] <= 6;\n"),
    QHULL("3 rbox\n4\n0 0 0\n1.5 0 0\n0 -2 0\n0 0 2\n"),
    QHULL_HALFSPACES("3 1\n0.1 -0.1 0.1\n4\n4\n-1 0 0 0\n0 1 0 0\n0 0 -1 0\n4 -3 3 -6\n"),
    OFF(
            "# mesh\nOFF4 f5 6\n0 0 0\n1.5 0 0\n0 -2 0 # apex\n0 0 2\n3 0 1 2\n3 0 1 3 7\n3 0 2 3 1 0 0\n3 1 2 3\n1 0 255\n"),
    OFF_WITHOUT_KEYWORD("4 4 0\n0 0 0\n1.5 0 0\n0 -2 0\n0 0 2\n3 0 1 2\n3 0 1 3\n3 0 2 3\n3 1 2 3\n"),
    OFF_WITH_COLOURS("{ = COFF\n4 0 0\n0 0 0 1 1 1 1\n1.5 0 0 1 0 0 1\n0 -2 0 0 1 0 1\n0 0 2 0 0 1 1\n}\n"),
    OBJ(
            "o body\nv 0 0 0\nv 1.5 0 0\nv 0 -2 0\nvn 0 0 1\nf -3 -2 -1\nv 0 0 2 1\nf 1/1/1 2/1/1 4/1/1\nf 1//1 3//1 4//1\nf 2 3 \\\n4\n"),
    PLY(
            "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\nend_header\n0 0 0\n1.5 0 0\n0 -2 0\n0 0 2\n"),
    VISUAL_POLYHEDRA(
            "Corner\n\nC0 = 1.5 = 3 / sqrt(4)\n\nV0 = (0.0, 0.0, 0.0)\nV1 = ( C0, 0.0, 0.0)\nV2 = (0.0, -2.0, 0.0)\nV3 = (0.0, 0.0, 2.0)\n"),
    SAGE("(A vertex at (0, 0, 0),\n A vertex at (3/2, 0, 0),\n A vertex at (0, -2, 0),\n A vertex at (0, 0, 2))\n"),
    JULIA("4×3 Matrix{Float64}:\n 0.0 0.0 0.0\n 1.5 0.0 0.0\n 0.0 -2.0 0.0\n 0.0 0.0 2.0\n"),
    R("     [,1] [,2] [,3]\n[1,] 0.0 0 0\n[2,] 1.5 0 0\n[3,] 0.0 -2 0\n[4,] 0.0 0 2\n"),
    STL("solid body\n" + facet("0 0 0", "1.5 0 0", "0 -2 0") + facet("0 0 0", "1.5 0 0", "0 0 2")
            + facet("0 0 0", "0 -2 0", "0 0 2") + facet("1.5e+00 0 0", "0 -2 0", "0 0 2") + "endsolid body\n");

    /** In the order of a hull. */
    public static final List<Vec> VERTICES =
            List.of(Vec.of(0, -2, 0), Vec.ZERO, Vec.of(0, 0, 2), new Vec(Real.of(3, 2), Real.ZERO, Real.ZERO));

    public final String text;

    Sample(String text) {
        this.text = text;
    }

    private static String facet(String a, String b, String c) {
        return "facet normal 0 0 0\nouter loop\nvertex " + a + "\nvertex " + b + "\nvertex " + c
                + "\nendloop\nendfacet\n";
    }

    /** The tetrahedron with its apex at the given height, and with properties and an element that do not matter. */
    static byte[] binaryPly(ByteOrder order, double height) {
        ByteBuffer out = ByteBuffer.allocate(1000).order(order);
        out.put(Reading.bytes(
                "ply\nformat binary_" + (order == ByteOrder.BIG_ENDIAN ? "big" : "little") + "_endian 1.0\n"
                        + "element vertex 4\nproperty float x\nproperty short y\nproperty uchar red\nproperty double z\n"
                        + "element face 4\nproperty list uchar uint vertex_indices\n"
                        + "element note 1\nproperty list ushort char text\nend_header\n"));
        double[][] corners = {{0, 0, 0}, {1.5, 0, 0}, {0, -2, 0}, {0, 0, height}};
        for (double[] c : corners)
            out.putFloat((float) c[0]).putShort((short) c[1]).put((byte) 200).putDouble(c[2]);
        for (int omitted = 0; omitted < 4; omitted++) {
            out.put((byte) 3);
            for (int k = 1; k < 4; k++) out.putInt((omitted + k) % 4);
        }
        out.putShort((short) 2).put(Reading.bytes("ok"));
        return Arrays.copyOf(out.array(), out.position());
    }

    /** The tetrahedron with its apex at the given height, under a header that starts as text STL does. */
    static byte[] binaryStl(float height) {
        float[][] corners = {{0, 0, 0}, {1.5f, 0, 0}, {0, -2, 0}, {0, 0, height}};
        ByteBuffer out = ByteBuffer.allocate(84 + 4 * 50).order(ByteOrder.LITTLE_ENDIAN);
        out.put(Reading.bytes("solid body")).putInt(80, 4);
        for (int omitted = 0; omitted < 4; omitted++) {
            out.position(84 + 50 * omitted + 12);
            for (int k = 1; k < 4; k++) {
                for (float coordinate : corners[(omitted + k) % 4]) out.putFloat(coordinate);
            }
        }
        return out.array();
    }
}
