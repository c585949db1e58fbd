# The recipe of pursuit.yaml, for the evader. Train it with --side evaders.
name: learned-evasion
rules:
  step: 0.1
  time_limit: {par: 20}

scenarios:
  - name: disc
    random: {pursuers: 3, radius: 10, count: 500}

pursuers: [S-voronoi]

evaders: [evasion.py, safe-point, committed, lookahead]
