# The data of `hidrocheck design`, and of `hidrocheck suggest` on a sewer network. Every figure is an editorial choice,
# and none decides a verdict: the limits come from the design's packs, and the result is checked like any design.

# A sewer whose material has no commercial series takes one of these round sizes.
sizes:
  si:
    unit: mm
    values: [150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900, 1000, 1100, 1200, 1400, 1500, 1600, 1800, 2000,
             2200, 2500, 2800, 3000]
  us:
    unit: in
    values: [6, 8, 10, 12, 15, 18, 21, 24, 27, 30, 33, 36, 42, 48, 54, 60, 66, 72, 78, 84, 90, 96, 102, 108, 120]

# A sewer that is not round keeps its height, or grows by one of these amounts.
height_increases:
  si: {unit: mm, values: [0, 100, 200, 300, 400, 500, 600, 800, 1000]}
  us: {unit: in, values: [0, 6, 12, 18, 24, 30, 36]}

# Every level that is chosen is a multiple of this step.
level_step:
  si: {unit: m, values: [0.001]}
  us: {unit: ft, values: [0.01]}

# The bill of quantities counts manholes in bands of this depth.
depth_band:
  si: {unit: m, values: [1]}
  us: {unit: ft, values: [5]}

# These prices are ILLUSTRATIVE. They are in no currency, and come from no price list. A design replaces one by giving
# the sewers' input of the same name, and replaces the whole estimate with a pack that declares the quantity `cost`.
illustrative_prices:
  pipe_price: 250     # for each metre of pipe and each metre of its inside height
  trench_price: 25    # for each cubic metre that is dug and filled again
  manhole_price: 500  # for each metre of a manhole's depth

# A trench has upright sides, reaches the invert, and leaves 0.3 m on each side of the pipe.
trench_volume: >-
  length * (barrels * first_known(width, rise) + 0.6 m) * (upstream_cover + downstream_cover + 2 * rise) / 2

# Each sewer is priced with the manhole at its upstream end.
cost: >-
  pipe_price * barrels * length * rise / (1 m2) + trench_price * trench_volume / (1 m3)
  + manhole_price * (upstream_cover + rise) / (1 m)

# `suggest` minimises these prices of changing what is already drawn, in place of the cost of building.
redrawing:
  invert: 0.2        # for each invert that changes
  lowered_metre: 1.0 # for each metre that an invert is lowered
  raised_metre: 3.0  # for each metre that an invert is raised, which takes away cover
  size: 0.4          # for each size that changes
  size_metre: 3.0    # for each metre that a sewer grows or shrinks
  # A sewer that changes keeps this share of its capacity spare, where the rules allow.
  margin: 0.1
  # The drop at a manhole is not cut below this height in metres, or below the drop that is drawn if that is less.
  kept_drop: 0.03
