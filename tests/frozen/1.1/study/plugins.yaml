# Plugins in each language that use what 1.1 added.
rules: {step: 0.1, time_limit: 15, pursuer_speed: 1.5}
scenarios:
  - {name: plain, evader: [0, 1], pursuers: [[-5, -4], [5, -4], [0, 6]]}
  - name: everything
    rules:
      arena: {centre: [0.5, 0], radius: 9}
      obstacles: [{centre: [3, 3], radius: 1}, {centre: [-4, 1], size: [1, 3]}]
      pursuer_turn_radius: 0.5
      pursuer_noise: 0.1
      pursuer_delay: 0.2
      evader_acceleration: 2
      evader_delay: 0.1
    evaders: [[0, 2], {at: [1, -2], speed: 0.7}]
    pursuers: [[-6, -4], {at: [6, -4], speed: 1.8, capture_radius: 0.75, heading: 90}, [0, 7]]
pursuers: ["./libherders.so:herder", "./libherders.so:batched-herder", "./libsurveyors.so:surveyor"]
evaders:
  - ./libsurveyors.so:scatterer
  - ./dodgers.py:dodger
  - ./dodgers.py:batched-dodger
  - ./dodgers.py:learned
