culvert_section: {en: Long section of the culvert, es: Sección longitudinal de la obra de drenaje}
performance: {en: "Performance curve, at the design tailwater", es: "Curva característica, con el calado de diseño aguas abajo"}
inlet_control_level: {en: inlet control, es: control de entrada}
outlet_control_level: {en: outlet control, es: control de salida}
headwater_level: {en: headwater level, es: cota de agua aguas arriba}
design_flow: {en: design flow, es: caudal de diseño}
from_kerb: {en: distance from the kerb (m), es: distancia al bordillo (m)}
hydrographs: {en: Inflow and outflow hydrographs, es: Hidrogramas de entrada y de salida}
inflow: {en: "inflow, up to {peak}", es: "entrada, hasta {peak}"}
outflow: {en: "outflow, up to {peak}", es: "salida, hasta {peak}"}
