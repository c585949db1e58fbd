name: every-key
seed: 10
repetitions: 2
rules: {capture_radius: 1, step: [0.05, 0.1], time_limit: {par: 3}, escape: adjudicate}
limits: {think_seconds: 20, game_seconds: 100, memory_mb: 1024}
isolation: strict
plugin_paths: [plugins]

scenarios:
  - name: typed
    evader: [0, 1]
    pursuers: [[-4, -4], [-4, 4], [4, -4], [4, 4]]
  - name: disc
    random: {pursuers: [3, 5], radius: 6, count: 2, start: in-hull}
  - random: {pursuers: 2, radius: [4], count: 1, start: capturable, seed: 2}
  - {name: table, file: starts.csv}

pursuers:
  - pure
  - {name: mine, strategy: ./libchaser.so, params: {hand: right, motto: onward}}
  - {strategy: medley, params: {converge: false}, switching: {others: converge, slack: [0, 0.25]}}

evaders:
  - {strategy: "plugins/libgeometers.so:wary", switching: both}
  - {strategy: ./drifter.py, params: {aim: vertex}, files: [drift.txt]}
  - {each: class/*/evader.*}
