# What `hidrocheck suggest` may change, in order of preference, and in what steps it can be built.
# Series and steps are an editorial choice of round sizes, not a catalogue. They decide no verdict: each suggestion is
# checked like any design, and `--diameters` replaces the series of diameters with a supplier's real bores. A sewer whose
# material has a commercial series takes its sizes from that.
series:
  diameters:  # mm
    [50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900, 1000, 1100, 1200, 1400, 1500, 1600,
     1800, 2000, 2200, 2500, 2800, 3000]
  inch_diameters: [12, 15, 18, 24, 30, 36, 42, 48, 54, 60, 66, 72, 78, 84, 90, 96, 102, 108, 114, 120, 132, 144]
  ratings: [6, 10, 16, 25, 40]  # bar
  closure_times: [5, 10, 15, 20, 30, 45, 60, 90, 120, 180, 300]  # s

# Recommendations that a suggestion meets too, since a wall that just holds the water is no cure.
heeded: [es-canal-practice/freeboard, co-ras-2017/channel-freeboard]

types:
  sewer:
    - {input: diameter, unit: mm, series: diameters}
    - {input: height, unit: mm, step: 50, reach: 4000, when: shape != "circular" and not (shape == "egg" and given(width))}
    - {input: slope, unit: "%", digits: 2, between: [0.01, 50], show_range: true}
  channel:
    - {input: height, unit: m, step: 0.05, reach: 10}
    - {input: bottom_width, unit: m, step: 0.05, reach: 50, when: not is_joined and not (given(shape) and shape == "triangular")}
    - {input: slope, unit: "%", digits: 2, between: [0.001, 50], show_range: true, when: not is_joined}
  reservoir:
    - {input: crest_level, unit: m, step: 0.01, reach: 20, when: not given(core_level)}
    - {input: core_level, unit: m, step: 0.01, reach: 20}
    - {input: crest_level, along: core_level, unit: m, step: 0.01, reach: 20, when: given(core_level)}
    - {input: length, via: spillway, unit: m, step: 0.1, reach: 300}
    - {input: least_diameter, via: bottom_outlet, unit: mm, series: diameters}
  spillway:
    - {input: length, unit: m, step: 0.1, reach: 300}
  pipeline:
    - {input: least_diameter, unit: mm, series: diameters}
    - {input: closure_time, unit: s, step: 1, reach: 600}
    - {input: pressure_rating, unit: bar, series: ratings}
  steel_pipe:
    - {input: thickness, unit: mm, step: 0.5, reach: 60}  # the step of the Mostrakas annex
  impact_basin:
    - {input: width, unit: m, step: 0.05, reach: 20}
  hydraulic_jump:
    - {input: basin_length, unit: m, step: 0.1, reach: 200}
    - {input: step_height, unit: m, step: 0.05, reach: 20}
  tank:
    - {input: diameter, via: outlet, unit: mm, step: 5, reach: 3000}
  orifice:
    - {input: diameter, unit: mm, step: 5, reach: 3000, when: given(diameter)}
  culvert:
    - {input: diameter, unit: mm, series: diameters, when: shape == "circular" and not has_inch_size}
    - {input: diameter, unit: in, series: inch_diameters, when: shape == "circular" and has_inch_size}
    - {input: width, unit: m, step: 0.25, reach: 15, when: shape == "box" and not has_inch_size}
    - {input: width, unit: ft, step: 1, reach: 50, when: shape == "box" and has_inch_size}
    - {input: height, unit: m, step: 0.25, reach: 6, when: shape == "box" and not has_inch_size}
    - {input: height, unit: ft, step: 1, reach: 20, when: shape == "box" and has_inch_size}
    - {input: barrels, unit: "", step: 1, reach: 5}
  gutter:
    - {input: inlet_length, unit: m, step: 0.1, reach: 10, when: inlet != "none"}
    - {input: cross_slope, unit: "%", digits: 2, between: [1, 6]}
    - {input: kerb_height, unit: mm, step: 10, reach: 200}
  pond:
    - {input: crest_level, unit: m, step: 0.05, reach: 3}
    - {input: diameter, via: orifice, unit: mm, step: 25, reach: 500}
    - {input: weir_length, unit: m, step: 0.1, reach: 3}
    - {input: length, via: spillway, unit: m, step: 0.5, reach: 15}
