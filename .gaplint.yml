disable:
  # Padding consecutive assignments makes every rename touch its neighbours.
  - align-assignments
  # Each method is a function of its own, so that a backtrace leads to it. GAP
  # also refuses ReturnTrue as the method of a property.
  - pointless-lambda
  - use-return-true
