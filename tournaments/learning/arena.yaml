# The recipe of pursuit.yaml, against a faster evader in an arena.
name: learned-arena
rules:
  step: 0.08
  time_limit: 60
  evader_speed: 1.2
  arena: {radius: 8}

scenarios:
  - name: disc
    random: {pursuers: 3, count: 500}

pursuers: [arena.py, voronoi, pack, intercept, squeeze]

evaders: [safe-point]
