# The operations in which a known group may differ, each with the reason.

# These are not called.
Census.exceptions := rec();

# These must answer, but the answer may be another.
Census.choices := rec();
