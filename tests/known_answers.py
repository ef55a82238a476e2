"""Right answers from a course and from the literature, which the code had no part in."""

COURSE = {
    "lecture": {
        "text": "BCCABBDDAECCBBAEDDCC",
        "default_code": "A=011 B=10 C=11 D=00 E=010",
        "average_length": 2.25,
        "printed_code": "A=001 B=10 C=11 D=01 E=000",
        "total_length": 45,
        "cost": {"plain": 160, "fixed": 60, "fixed_table": 55, "coded": 45, "coded_table": 52},
    },
    "six-letters": {
        "weights": "a:0.45 b:0.13 c:0.12 d:0.16 e:0.09 f:0.05",
        "default_code": "a=0 b=101 c=100 d=111 e=1101 f=1100",
        "average_length": 2.24,
        "message_length": 100000,
        "cost": {"fixed": 300000, "coded": 224000},
        "bits": "011111011011101",
        "decoded": "adebe",
    },
    "six-counts": {
        "weights": "a:5 b:9 c:12 d:13 e:16 f:45",
        "default_code": "a=1100 b=1101 c=100 d=101 e=111 f=0",
        "average_length": 2.24,
        "total_length": 224,
    },
    "five-symbols": {
        "weights": "A:0.35 B:0.1 C:0.2 D:0.2 _:0.15",
        "default_code": "A=11 B=100 C=00 D=01 _=101",
        "average_length": 2.25,
        "message_length": 100,
        "cost": {"fixed": 300, "coded": 225},
    },
    "ties": {
        "weights": "A:0.1 B:0.1 C:0.2 D:0.2 E:0.4",
        "default_code": "A=1100 B=1101 C=111 D=10 E=0",
        "average_length": 2.2,
        "printed_code": "A=000 B=001 C=010 D=011 E=1",
        "message_length": 100,
        "cost": {"fixed": 300, "coded": 220},
    },
    "four-letters": {
        "weights": "A:0.1 B:0.2 C:0.3 D:0.4",
        "default_code": "A=100 B=101 C=11 D=0",
        "average_length": 1.9,
        "bits": "1001011011101101100",
        "decoded": "ABBCDCDCDD",
    },
    "skewed": {
        "weights": "A:0.05 B:0.05 C:0.1 D:0.8",
        "default_code": "A=000 B=001 C=01 D=1",
        "average_length": 1.3,
    },
    "uniform": {
        "text": "abcdefghijklmnopqrstuvwxyz",
        "default_code": "a=01100 b=01101 c=01110 d=01111 e=10000 f=10001 g=10010 h=10011 "
        "i=10100 j=10101 k=10110 l=10111 m=11000 n=11001 o=11010 p=11011 "
        "q=11100 r=11101 s=11110 t=11111 u=0000 v=0001 w=0010 x=0011 y=0100 "
        "z=0101",
        "average_length": 4.7692,
        "total_length": 124,
    },
    "hand-made-code": {
        "code": "A=0 B=10 C=110 D=111",
        "text": "ABCCAABA",
        "bits": "01011011000100",
    },
    "not-prefix-free": {
        "code": "A=0 B=01 C=110 D=111",
    },
}

PUBLISHED = {
    "sayood-plain": {
        "origin": "Sayood 3rd ed., p. 44",
        "kind": "huffman",
        "weights": "a1:0.2 a2:0.4 a3:0.2 a4:0.1 a5:0.1",
        "printed_code": "a1=01 a2=1 a3=000 a4=0010 a5=0011",
        "options": {"ties": "merged", "order": "reverse", "zero": "heavy"},
        "total_length": 2.2,
        "variance": "1.36",
    },
    "sayood-min-variance": {
        "origin": "Sayood 3rd ed., p. 47",
        "kind": "huffman",
        "weights": "a1:0.2 a2:0.4 a3:0.2 a4:0.1 a5:0.1",
        "printed_code": "a1=10 a2=00 a3=11 a4=010 a5=011",
        "options": {"ties": "leaf", "order": "reverse", "zero": "heavy"},
        "total_length": 2.2,
        "variance": "0.16",
    },
    "opendsa-8": {
        "origin": "OpenDSA / Shaffer",
        "kind": "huffman",
        "weights": "C:32 D:42 E:120 K:7 L:42 M:24 U:37 Z:2",
        "printed_code": "C=1110 D=101 E=0 K=111101 L=110 M=11111 U=100 Z=111100",
        "options": {"ties": "leaf", "order": "alpha", "zero": "light"},
        "total_length": 785,
    },
    "wikipedia-this-is-an-example": {
        "origin": "Wikipedia: Huffman coding",
        "kind": "huffman",
        "text": "this is an example of a huffman tree",
        "printed_code": "space=111 a=010 e=000 f=1101 h=1010 i=1000 m=0111 n=0010 s=1011 t=0110"
        " l=11001 o=00110 p=10011 r=11000 u=00111 x=10010",
        "total_length": 135,
    },
    "cover-thomas-5.6.3": {
        "origin": "Cover & Thomas, Ex. 5.6.3",
        "kind": "dary",
        "weights": "1:0.25 2:0.25 3:0.2 4:0.1 5:0.1 6:0.1",
        "printed_code": "1=1 2=2 3=01 4=02 5=000 6=001",
        "options": {"ties": "leaf", "order": "reverse", "zero": "heavy"},
        "total_length": 1.7,
        "radix": 3,
    },
    "rfc1951-abcdefgh": {
        "origin": "RFC 1951 3.2.2",
        "kind": "canonical",
        "printed_code": "A=010 B=011 C=100 D=101 E=110 F=00 G=1110 H=1111",
        "lengths": "A:3 B:3 C:3 D:3 E:3 F:2 G:4 H:4",
    },
    "wikipedia-fano": {
        "origin": "Wikipedia: Shannon-Fano coding",
        "kind": "shannon-fano",
        "weights": "A:15 B:7 C:6 D:6 E:5",
        "printed_code": "A=00 B=01 C=10 D=110 E=111",
        "total_length": 89,
    },
    "katajainen-3": {
        "origin": "zopfli's tests",
        "kind": "length-limited",
        "weights": "a:1 b:1 c:5 d:7 e:10 f:14",
        "total_length": 90,
        "max_length": 3,
        "lengths": "a:3 b:3 c:3 d:3 e:2 f:2",
    },
    "wikipedia-sardinas": {
        "origin": "Wikipedia example",
        "kind": "decodability",
        "printed_code": "a=1 b=011 c=01110 d=1110 e=10011",
        "uniquely_decodable": False,
        "prefix_free": False,
    },
    "sayood-code4": {
        "origin": "Sayood 2.4.1",
        "kind": "decodability",
        "printed_code": "a=0 b=01 c=011 d=0111",
        "uniquely_decodable": True,
        "prefix_free": False,
    },
    "huffman1952-binary": {
        "origin": "Huffman 1952, Tables I/II",
        "kind": "huffman",
        "weights": "m1:0.20 m2:0.18 m3:0.10 m4:0.10 m5:0.10 m6:0.06 m7:0.06 m8:0.04 "
        "m9:0.04 m10:0.04 m11:0.04 m12:0.03 m13:0.01",
        "total_length": 3.42,
    },
}
