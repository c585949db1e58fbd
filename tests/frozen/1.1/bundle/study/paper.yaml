rules: {step: 0.5, pursuer_speed: 2, arena: {radius: 6}, time_limit: 4}
scenarios: [{name: start, evader: [0, 1], pursuers: [[-4, -3], {at: [4, -3], speed: 1.5}]}]
pursuers: [pure, "./herders.c:herder"]
evaders: [still, "./dodgers.py:dodger"]
