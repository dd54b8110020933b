hidrocheck: 1
project: ""
rules: [physics]

elements:
  - id: estanque
    type: pond
    storage: [[100 m, 0 m3], [101 m, 900 m3], [102 m, 2100 m3]]
    rating: [[100 m, 0 m3/s], [100.5 m, 0.2 m3/s], [101 m, 0.3 m3/s], [102 m, 0.45 m3/s]]
    hydrograph: [[0 min, 0 m3/s], [20 min, 1 m3/s], [60 min, 0 m3/s]]
    crest_level: 102 m
    allowed_outflow: 0.4 m3/s
