# The drainage of a short stretch of road: two gutters that drain to a sag, the pond that receives their water, and the
# culvert that carries a stream under the road. docs/road-drainage.md explains each type.
hidrocheck: 1
project: Road drainage
rules: [us-hec-22, us-hds-5]

defaults:
  gutter:
    manning_n: 0.016
    cross_slope: 2.5 %
    gutter_width: 0.6 m
    depression: 25 mm
    kerb_height: 150 mm
    road_class: local
    lane_width: 3.5 m
    shoulder_width: 1 m
    return_period: 10 yr

elements:
  - {id: G1, type: gutter, flow: 60 l/s, slope: 2 %, inlet: grate, grate: curved_vane, inlet_length: 0.9 m, inlet_width: 0.6 m, bypass_to: G3}
  - {id: G2, type: gutter, flow: 45 l/s, slope: 1 %, inlet: kerb, inlet_length: 2 m, bypass_to: G3}
  - {id: G3, type: gutter, flow: 25 l/s, sag: true, inlet: grate, grate: parallel_bar, inlet_length: 2.4 m, inlet_width: 0.6 m, clogging: 50 %}

  - {id: outlet, type: orifice, diameter: 250 mm, centre_level: 100.125 m}
  - {id: spillway, type: spillway, crest_level: 101.2 m, length: 3 m, approach_depth: 1.2 m, abutments: square}

  - id: pond
    type: pond
    storage: [[100 m, 0 m3], [100.5 m, 220 m3], [101 m, 520 m3], [101.5 m, 900 m3], [102 m, 1370 m3]]
    hydrograph: [[0 min, 0 l/s], [15 min, 520 l/s], [30 min, 300 l/s], [70 min, 0 l/s]]
    orifice: outlet
    spillway: spillway
    crest_level: 102 m
    allowed_outflow: 200 l/s

  - id: C1
    type: culvert
    shape: box
    material: concrete
    width: 2 m
    height: 1.5 m
    inlet: wingwalls_flared
    length: 22 m
    upstream_invert: 98 m
    downstream_invert: 97.8 m
    flow: 6 m3/s
    tailwater_depth: 0.9 m
    allowed_level: 99.9 m
    crest_level: 100.8 m
    crest_length: 40 m
    road_width: 9 m
    road_surface: paved
