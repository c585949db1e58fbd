# Three learned pursuers against the published laws; see docs/learning.md. train.py takes its rules and its
# opponent from this file, and draws other starts of the same kind.
name: learned-pursuit
rules:
  step: 0.1
  time_limit: {par: 20}  # With no such limit, games that stall would crowd out the others in training.

scenarios:
  - name: disc
    random: {pursuers: 3, radius: 10, count: 500}

pursuers:
  - {strategy: pursuit.py, switching: both}
  - S-voronoi
  - S-squeeze

evaders:
  - safe-point
