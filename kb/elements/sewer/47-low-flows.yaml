# The flow in a sewer at the low flows for which some norms check self-cleansing.

quantities:
  half_mean_flow:
    title: {en: half the mean flow, es: mitad del caudal medio}
    unit: l/s
    internal: true
    # Without a peak factor, Harmon's factor for a small population gives the least mean flow that is likely.
    equation: first_known(mean_flow, flow / peak_factor, flow / lookup("peak-factor-harmon", population=1000)) / 2
  usual_low_flow:
    title: {en: least flow that usually occurs, es: menor caudal habitual}
    unit: l/s
    internal: true
    equation: max(first_known(min(half_mean_flow, initial_flow), half_mean_flow), lookup("least-sewage-flow"))
  velocity_at_low_flow:
    title: {en: velocity at the least usual flow, es: velocidad con el caudal mínimo}
    unit: m/s
    internal: true
    equation: {when: usual_low_flow > 0, value: "at(velocity, flow=usual_low_flow, simulated=false)"}
  depth_at_low_flow:
    title: {en: depth at the least usual flow, es: calado con el caudal mínimo}
    unit: mm
    internal: true
    equation: {when: usual_low_flow > 0, value: "at(depth, flow=usual_low_flow, simulated=false)"}
  shear_stress_at_tenth_capacity:
    title: {en: wall shear stress at a tenth of the capacity, es: esfuerzo cortante con el 10 % de la capacidad}
    unit: Pa
    internal: true
    equation: {when: capacity > 0, value: "at(shear_stress, flow=capacity / 10, simulated=false)"}
