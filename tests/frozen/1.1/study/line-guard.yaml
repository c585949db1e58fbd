# The option that 1.1 added to the wrapper, on a start where it changes the result.
rules: {step: 0.05}
scenarios:
  - {name: on-the-line, evader: [8, 0], pursuers: [[-10, 0], [10, 0]]}
pursuers:
  - {strategy: pure, switching: {line-guard: [true, false]}}
evaders:
  - {strategy: straight, params: {heading: 180}}
