# Every key of 1.1, at each place where it may stand.
name: every-key
seed: 11
repetitions: 1
limits: {think_seconds: 20, game_seconds: 100, memory_mb: 1024}
isolation: shared
plugin_paths: [.]

rules:
  capture_radius: 1.25
  step: 0.05
  time_limit: {par: 6}
  escape: adjudicate
  pursuer_speed: 1.5
  evader_speed: 0.75
  pursuer_turn_radius: 0.5
  evader_turn_radius: 1
  pursuer_acceleration: 3
  evader_acceleration: 2
  pursuer_sight: 30
  evader_sight: 6
  pursuer_noise: 0.1
  evader_noise: 0.2
  pursuer_delay: 0.1
  evader_delay: 0.25
  arena: [{centre: [1, 0], radius: 14}, {size: [30, 24]}, {corners: [[-20, -10], [0, 25], [20, -10]]}]
  obstacles:
    - {centre: [5, 0.5], radius: 2}
    - {centre: [-5, 4], size: [2, 6]}
    - {corners: [[0, -9], [4, -9], [2, -5]]}

scenarios:
  - name: one
    evader: {at: [0, 0], speed: 1, heading: 90}
    pursuers: [[-9, 0], {at: [10, 0], speed: 1.75, heading: -45, capture_radius: 1}]
  - name: own-rules
    rules:
      capture_radius: 1.5
      step: 0.04
      time_limit: {par: 4}
      escape: play-on
      pursuer_speed: 1
      evader_speed: 0.6
      pursuer_turn_radius: 0
      evader_turn_radius: 0.5
      pursuer_acceleration: none
      evader_acceleration: 1
      pursuer_sight: none
      evader_sight: 8
      pursuer_noise: 0
      evader_noise: 0.5
      pursuer_delay: 0.2
      evader_delay: 0
      arena: [{centre: [0, 1], radius: 12}, {size: [24, 22]}, {corners: [[-20, -10], [20, -10], [0, 25]]}]
      obstacles:
        - {centre: [4, 5], radius: 1}
        - {centre: [-4, -4], size: [3, 1]}
        - {corners: [[4, -6], [6, -6], [5, -4]]}
    evaders: [{at: [0, 3], speed: 0.8, heading: 0}, [1, -3]]
    pursuers: [[-9, 0], [9, 1]]
  - name: drawn
    rules: {arena: {radius: 16}}
    random: {pursuers: 3, evaders: 2, radius: 10, count: 1, start: any, seed: 2, obstacles: 2, obstacle_radius: 1}
  - {name: table, rules: {arena: none}, file: own-values.csv, columns: [speed, capture_radius]}

pursuers:
  - name: guarded
    strategy: pure
    switching: {others: converge, slack: 0.25, line-guard: true}
    targeting: together
  - {each: ../../1.0/study/*.c, params: {patience: 1000}, files: [../../1.0/study/drift.txt]}

evaders:
  - {name: runner, strategy: straight, params: {heading: 80}, switching: true}
  - {each: ../../1.0/study/class/*/evader.c*, files: [headings.csv]}
