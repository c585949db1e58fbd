# yaml-language-server: $schema=@SCHEMA@
name: "my-strategy"

scenarios:
  - {name: disc, random: {pursuers: [3, 5], radius: 10, count: 20}}

rules: {step: 0.05, time_limit: {par: 20}}

pursuers:
  - S-pure
  - S-centroid
  - S-voronoi

evaders:
  # As it is, and as S-my-strategy inside the switching wrapper. For a sweep, add params: {fear: [1, 2, 4]}.
  - {name: "my-strategy", strategy: ./@SOURCE@, switching: both}
  - S-farthest-vertex
  - safe-point
