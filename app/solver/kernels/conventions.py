"""The codes that several kernels share with each other and with their callers."""

X, Y = range(2)  # the axes, and so the columns of an array of sizes
ANY_AXIS = -1  # stage 1 may line up its strips along either

DEPTH, ORIENTATION = range(2)  # the columns of a tree's nodes
GROUP = -1  # in place of an orientation: the node holds other nodes

NOT_FOUND = -1  # in place of an index
OVERFLOW = -1  # in place of a length: the array that was to be filled is too short
