# This file computes the time to empty a reservoir, and describes its bottom outlet.

inputs:
  level: {title: {en: water level, es: nivel del agua}, kind: level, unit: m, internal: true, equation: "level_at(storage, stored)"}
  stored: {title: {en: volume stored, es: volumen almacenado}, unit: m3, internal: true, equation: volume}

quantities:
  bottom_level: {title: {en: lowest level of the storage curve, es: cota inferior de la curva de embalse}, kind: level, unit: m, equation: lowest_level(storage)}
  half_level:
    title: {en: level at half the volume, es: nivel con la mitad del volumen}
    kind: level
    unit: m
    equation:
      - {when: "volume / 2 >= volume_at(storage, bottom_level)", value: "level_at(storage, volume / 2)"}
      - note:
          en: the reservoir's storage curve starts above half its volume; extend it downwards
          es: su curva de embalse empieza por encima de la mitad del volumen; prolónguela hacia abajo
  stall_level:
    title: {en: level at which the outlet stops, es: nivel al que el desagüe deja de fluir}
    kind: level
    unit: m
    equation: bottom_outlet.stall_level
  outflow:
    title: {en: flow of the bottom outlet, es: caudal del desagüe de fondo}
    unit: m3/s
    equation: at(bottom_outlet.gravity_flow, upstream_level=level)
  drain_time:
    title: {en: time to drain, es: tiempo de vaciado}
    unit: h
    equation:
      - when: stall_level <= bottom_level
        value: integral(stored, 1 / outflow, volume_at(storage, bottom_level), volume)
      - note: {en: the outlet cannot empty it, es: el desagüe no puede vaciarla}
  half_drain_time:
    title: {en: time to drain half, es: tiempo de vaciado hasta la mitad}
    unit: h
    equation:
      - {when: stall_level <= half_level, value: "integral(stored, 1 / outflow, volume / 2, volume)"}
      - note: {en: the outlet cannot drain it to half, es: el desagüe no puede vaciarla hasta la mitad}
  outlet_conduits: {title: {en: conduits of the bottom outlet, es: conductos del desagüe de fondo}, kind: count, internal: true, equation: bottom_outlet.conduits}
  outlet_closures: {title: {en: closures in series on the outlet, es: cierres en serie del desagüe}, kind: count, internal: true, equation: bottom_outlet.closures}
  outlet_bulkhead: {title: {en: outlet can be bulkheaded, es: desagüe con ataguía}, kind: flag, internal: true, equation: bottom_outlet.bulkhead}
  outlet_is_intake: {title: {en: outlet used as an intake, es: desagüe usado como toma}, kind: flag, internal: true, equation: bottom_outlet.used_as_intake}
  outlet_crossing: {title: {en: outlet's way through the dike, es: paso del desagüe por el dique}, kind: text, internal: true, equation: bottom_outlet.dike_crossing}
  inlet_crossing:
    title: {en: inlet's way through the dike, es: paso del llenado por el dique}
    kind: text
    internal: true
    equation: inlet.dike_crossing if given(inlet) else "none"
