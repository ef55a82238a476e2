"""How often English uses each character.

These are the counts of the 385,224 characters in Mark Twain's "The Adventures of Tom Sawyer"
(1876), which is in the public domain. They were taken from Project Gutenberg's edition, from the
preface to the conclusion. A paragraph ends in one line end, and other white space is one space.
"""

from huffterm.coding.symbols import Weights

# fmt: off
IN_TOM_SAWYER = {
    " ": 68147, "e": 35494, "t": 26962, "o": 22965, "a": 22928, "n": 19871, "h": 18633,
    "i": 17354, "s": 17152, "r": 15164, "d": 14669, "l": 11991, "u": 8899, "w": 7473, "m": 6904,
    "y": 6528, "g": 6521, "c": 6381, "f": 5944, ",": 4936, "b": 4523, "p": 4422, ".": 3884,
    '"': 3045, "k": 3005, "'": 2424, "v": 2340, "-": 2275, "T": 1932, "\n": 1895, "I": 1494,
    "H": 973, "!": 644, ";": 642, "S": 605, "A": 594, "W": 585, "?": 457, "B": 445, "j": 381,
    "N": 324, "x": 300, "O": 297, "P": 269, "J": 258, "M": 251, ":": 244, "Y": 216, "D": 209,
    "E": 194, "q": 172, "L": 169, "z": 151, "C": 134, "R": 129, "G": 93, "F": 81, "U": 58,
    "X": 51, "V": 32, "K": 24, "[": 16, "]": 16, "(": 16, ")": 16, "2": 9, "Q": 5, "*": 4, "1": 1,
    "8": 1, "7": 1, "6": 1, "&": 1,
}
# fmt: on

# Each count is raised by one, so that a character that the book lacks gets a codeword too.
ENGLISH: Weights = {
    character: IN_TOM_SAWYER.get(character, 0) + 1
    for character in ["\t", "\n", *map(chr, range(32, 127))]
}
