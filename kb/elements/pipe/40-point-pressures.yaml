# This file computes the levels and pressures at one point of a pipe. The point is the end of the pipe, unless another
# equation changes `share`.

quantities:
  line_length: {title: {en: length that it adds to the line, es: longitud que añade a la línea}, unit: m, internal: true, equation: length}
  energy_drop: {title: {en: fall of the energy line, es: caída de la línea de energía}, unit: m, internal: true, equation: loss}
  shutoff_gain: {title: {en: head that it adds with no flow, es: altura que añade sin caudal}, unit: m, internal: true, equation: 0}
  share: {title: {en: share of its length, es: fracción de su longitud}, internal: true, equation: 1}
  chainage: {title: {en: distance along the line, es: distancia al origen}, kind: level, unit: m, equation: before(line_length) + share * length}
  axis_level:
    title: {en: level of the axis, es: cota del eje}
    kind: level
    unit: m
    internal: true
    equation: end_elevation if share == 1 else start_elevation + share * (end_elevation - start_elevation)
  energy_level:
    title: {en: energy level, es: cota de energía}
    kind: level
    unit: m
    equation: pipeline.start_energy - before(energy_drop) - share * loss
  piezometric_level: {title: {en: piezometric level, es: cota piezométrica}, kind: level, unit: m, equation: energy_level - velocity^2 / (2 * g)}
  pressure_head: {title: {en: pressure head, es: carga de presión}, unit: m, equation: piezometric_level - axis_level if piezometric_level != axis_level else 0}
  crown_head: {title: {en: pressure head at the crown, es: carga de presión en la clave}, unit: m, internal: true, equation: pressure_head - diameter / 2}
  rest_head:
    title: {en: pressure head at rest, es: carga de presión en reposo}
    unit: m
    equation: (pipeline.upstream_level if is_suction else pipeline.rest_level) - axis_level
  static_head:
    title: {en: greatest static head, es: máxima carga estática}
    unit: m
    internal: true
    equation: (pipeline.top_level if is_suction else pipeline.static_level) - min(start_elevation, end_elevation)
  working_head:
    title: {en: greatest head in steady flow or at rest, es: máxima carga en régimen permanente o en reposo}
    unit: m
    internal: true
    equation: max(pressure_head, (pipeline.top_level if is_suction else pipeline.static_level + pipeline.static_excess) - axis_level)
  column:
    title: {en: length times velocity from here to the open water, es: longitud por velocidad de aquí al agua libre}
    unit: m2/s
    internal: true
    equation:
      - {when: is_suction or not pipeline.is_closed_at_start, value: before(length_velocity) + share * length_velocity}
      - max(pipeline.column - before(length_velocity) - share * length_velocity, 0)
  surge_head:
    title: {en: water hammer, es: golpe de ariete}
    unit: m
    internal: true
    equation: pipeline.surge_head if column >= pipeline.rising_column else pipeline.surge_head * column / pipeline.rising_column
  fall_head:
    title: {en: fall of the wave, es: depresión de la onda}
    unit: m
    internal: true
    equation: pipeline.fall_head if column >= pipeline.falling_column else pipeline.fall_head * column / pipeline.falling_column
  peak_head: {title: {en: pressure head as the wave rises, es: carga de presión en la sobrepresión}, unit: m, equation: working_head + surge_head}
  downsurge_head:
    title: {en: pressure head as the wave falls, es: carga de presión en la depresión}
    unit: m
    equation: min((min(rest_head, pressure_head) if pipeline.is_closed_at_start and not is_suction else rest_head) - fall_head, pressure_head)
