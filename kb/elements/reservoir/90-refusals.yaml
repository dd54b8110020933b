# These combinations of inputs are impossible for a reservoir, and are refused with an error.

refuse:
  - when: normal_level > highest_level(storage) or normal_level <= bottom_level
    at: storage
    say:
      en: the reservoir's storage curve does not reach the normal level {normal_level}; extend the curve or check the level
      es: su curva de embalse no alcanza el nivel máximo normal {normal_level}; prolongue la curva o revise el nivel
  - when: abs(stated(volume) / volume - 1) > 2 %
    at: volume
    say:
      en: the reservoir's `volume` contradicts its storage curve, which gives {volume}; keep one or the other
      es: su `volume` contradice su curva de embalse, que da {volume}; deje solo uno de los dos datos
  - when: stall_level >= normal_level
    at: bottom_outlet
    say:
      en: the reservoir's outlet, at {stall_level}, is above the water, which stands at {normal_level}; check both levels
      es: su desagüe, a {stall_level}, queda por encima del agua, que está a {normal_level}; revise ambas cotas
  - when: stated(design_flood_level) < normal_level
    at: design_flood_level
    say:
      en: the reservoir's design flood level is below its normal level {normal_level}; check both
      es: su nivel de avenida de proyecto queda por debajo del normal {normal_level}; revise ambos
  - when: stated(extreme_flood_level) < first_known(stated(design_flood_level), normal_level)
    at: extreme_flood_level
    say:
      en: the reservoir's extreme flood level is below its design flood or normal level; check them
      es: su nivel de avenida extrema queda por debajo del de proyecto o del normal; revíselos
  - when: extreme_storm < design_storm
    at: extreme_storm
    say:
      en: the reservoir's extreme storm is more frequent than its design storm; check both
      es: su tormenta extrema es más frecuente que la de proyecto; revise ambas
  - when: extreme_acceleration < design_acceleration
    at: extreme_acceleration
    say:
      en: the reservoir's extreme earthquake is weaker than its design earthquake; check both
      es: su sismo extremo es más débil que el de proyecto; revise ambos
  - when: stated(max_depth) < normal_level - bottom_level
    at: max_depth
    say:
      en: the reservoir's `max_depth` is less than its storage curve spans below the normal level; check both
      es: su `max_depth` es menor que lo que abarca su curva de embalse bajo el nivel máximo normal; revise ambos
