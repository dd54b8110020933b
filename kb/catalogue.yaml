# How packs are found and compared.

# By ISO 3166 code, as a pack's `jurisdiction` gives it. One that is not listed is found by its code.
places:
  AR: {en: Argentina, es: Argentina}
  AU: {en: Australia, es: Australia}
  BO: {en: Bolivia, es: Bolivia}
  BR: {en: Brazil, es: Brasil}
  CA: {en: Canada, es: Canadá}
  CL: {en: Chile, es: Chile}
  CO: {en: Colombia, es: Colombia, aliases: [Colombian, colombiana]}
  CR: {en: Costa Rica, es: Costa Rica}
  CU: {en: Cuba, es: Cuba}
  DO: {en: Dominican Republic, es: República Dominicana}
  EC: {en: Ecuador, es: Ecuador}
  ES: {en: Spain, es: España, aliases: [Spanish, española]}
  GB: {en: United Kingdom, es: Reino Unido, aliases: [UK]}
  GT: {en: Guatemala, es: Guatemala}
  HN: {en: Honduras, es: Honduras}
  IN: {en: India, es: India, aliases: [Indian]}
  MX: {en: Mexico, es: México}
  NI: {en: Nicaragua, es: Nicaragua}
  PA: {en: Panama, es: Panamá}
  PE: {en: Peru, es: Perú}
  PT: {en: Portugal, es: Portugal, aliases: [Portuguese, portuguesa]}
  PY: {en: Paraguay, es: Paraguay}
  SV: {en: El Salvador, es: El Salvador}
  US: {en: United States, es: Estados Unidos, aliases: [USA, EEUU, EE. UU.]}
  US-IL: {en: Illinois, es: Illinois}
  US-WI: {en: Wisconsin, es: Wisconsin}
  UY: {en: Uruguay, es: Uruguay}
  VE: {en: Venezuela, es: Venezuela}

# A pack is about a subject when it has rules for one of its types.
subjects:
  sewers:
    name: {en: sewers, es: alcantarillado, aliases: [sewer, sewerage, sewage, wastewater, drainage, saneamiento, drenaje, colectores, esgotos]}
    types: [sewer]
  water:
    name: {en: water supply, es: abastecimiento, aliases: [water distribution, acueducto, agua, agua potable, distribución]}
    types: [junction, water_pipe]
  pipelines:
    name: {en: pipelines, es: conducciones, aliases: [pipeline, mains, tuberías]}
    types: [pipeline, steel_pipe]
  channels:
    name: {en: channels, es: canales, aliases: [channel, canal, canals]}
    types: [channel]
  dams:
    name: {en: dams, es: presas, aliases: [dam, reservoir, reservoirs, balsas, embalses]}
    types: [reservoir, spillway, impact_basin]
  roads:
    name: {en: road drainage, es: drenaje de carreteras, aliases: [roads, culverts, gutters, inlets, ponds, carreteras, drenaje transversal, sumideros]}
    types: [culvert, gutter, pond]
  outlets:
    name: {en: orifices, es: orificios}
    types: [orifice]

# The reference's comparison: each pack's rule is asked for its limit on an ordinary element. Of the inputs under
# `given`, a pack reads those that it knows. Of several `rules`, the first that applies is shown.
comparison:
  note:
    en: >-
      Each figure is the limit that the pack's own rule gives for one ordinary case, so other cases may differ: a
      concrete collector of 300 mm under a road, or a distribution main of 150 mm among houses of two storeys with the
      least risk of fire, in a town of 30,000. A figure in brackets is a recommendation, and a dash means that the pack
      has no such rule. The flow at which a velocity is judged differs from pack to pack.
    es: >-
      Cada cifra es el límite que da la regla del paquete para un caso corriente, así que otros casos pueden diferir:
      un colector de hormigón de 300 mm bajo calzada, o una tubería de distribución de 150 mm entre casas de dos plantas
      con el menor riesgo de incendio, en una población de 30.000 habitantes. Una cifra entre paréntesis es una
      recomendación, y una raya indica que el paquete no tiene esa regla. El caudal con que se juzga una velocidad
      varía de un paquete a otro.
  given: {town_population: 30000, surface: road, storeys: 2, fire_risk: grade_1}
  cases:
    - title: {en: Sanitary sewer, es: Colector sanitario}
      type: sewer
      given: {system: sanitary, material: concrete, diameter: 300 mm, slope: 1 %, flow: 30 l/s, initial_flow: 15 l/s}
      rows: &sewer_rows
        - {title: {en: least diameter, es: diámetro mínimo}, rules: [diameter-min], unit: mm}
        - {title: {en: least slope, es: pendiente mínima}, rules: [slope-min], unit: "%"}
        - {title: {en: least velocity, es: velocidad mínima}, rules: [velocity-min], unit: m/s}
        - {title: {en: least shear, es: esfuerzo cortante mínimo}, rules: [shear-min], unit: Pa}
        - {title: {en: greatest velocity, es: velocidad máxima}, rules: [velocity-max], unit: m/s}
        - {title: {en: greatest filling, es: llenado máximo}, rules: [filling-max], unit: "%"}
        - {title: {en: least cover, es: recubrimiento mínimo}, rules: [cover-min], unit: m}
        - {title: {en: manhole spacing, es: distancia entre pozos}, rules: [manhole-spacing, access-spacing], unit: m}
    - title: {en: Storm sewer, es: Colector pluvial}
      type: sewer
      given: {system: storm, material: concrete, diameter: 300 mm, slope: 1 %, flow: 60 l/s, initial_flow: 60 l/s}
      rows: *sewer_rows
    - title: {en: Water main, es: Tubería de agua}
      type: water_pipe
      given: {diameter: 150 mm, cover: 1.2 m}
      rows:
        - {title: {en: least diameter, es: diámetro mínimo}, rules: [diameter-min], unit: mm}
        - {title: {en: least velocity, es: velocidad mínima}, rules: [velocity-min], unit: m/s}
        - {title: {en: greatest velocity, es: velocidad máxima}, rules: [velocity-max], unit: m/s}
        - {title: {en: least cover, es: recubrimiento mínimo}, rules: [cover-min], unit: m}
    - title: {en: Water at a house, es: Agua en una vivienda}
      type: junction
      given: {draws_water: yes, least_pressure_head: 30 m, static_pressure_head: 40 m, greatest_pressure_head: 40 m}
      rows:
        - {title: {en: least pressure, es: presión mínima}, rules: [pressure-min], unit: kPa}
        - {title: {en: greatest pressure, es: presión máxima}, rules: [pressure-max], unit: kPa}
