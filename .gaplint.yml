disable:
  # Padding consecutive assignments makes every rename touch its neighbours.
  - align-assignments
