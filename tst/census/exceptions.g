# Where a known group may differ from a plain one, each time with the reason.
#
# An exception holds for its operations on its subjects, or for all of either if
# it names none. It allows another answer, and with mayFail also an error.

Census.exceptions := [
  # Which representatives a transversal has is a choice.
  rec(subjects := ["transversal"], mayFail := true)];
