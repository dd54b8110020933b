id: bend-idelcik
version: 1.0.0
title: {en: Bend of circular section (Idel'cik), es: Codo de sección circular (Idel'cik)}
source: {id: mostrakas, at: Pérdidas de carga en codos, after: Idel'cik}
topic: bend
gives: {quantity: loss_coefficient, velocity: pipe}
note:
  en: For smooth walls. It includes the friction along the bend.
  es: Para paredes lisas. Incluye el rozamiento a lo largo del codo.
arguments:
  angle: {unit: deg, range: [0, 180], meaning: {en: change of direction, es: cambio de dirección}}
  radius_ratio:
    meaning: {en: radius of the bend over the diameter, es: radio de curvatura entre el diámetro}
    range: [1.5, null]
    from_line: radius / diameter
  reynolds: {range: [200000, null], meaning: {en: Reynolds number, es: número de Reynolds}}
  relative_roughness: {range: [0, 0.5], meaning: {en: roughness over diameter, es: rugosidad entre diámetro}}
where:
  angle_factor:
    - {when: angle <= 70 deg, value: 0.9 * sin(angle)}
    - {when: angle == 90 deg, value: 1}
    - {when: angle > 100 deg, value: 0.7 + 0.35 * angle / 90 deg}
    - note:
        en: the source has no factor between 70° and 100°, save at 90°
        es: la fuente no da factor entre 70° y 100°, salvo a 90°
  friction_factor: 1 / (2 * log10(3.7 / relative_roughness))^2
expression: angle_factor * 0.21 / sqrt(radius_ratio) + 0.0175 * friction_factor * radius_ratio * angle / 1 deg
errata:
  - status: corrected
    printed: Re > 2·10⁻⁵
    evidence:
      en: The source prints its limit as Re > 2·10⁻⁵, which every flow would meet. The exponent is 5.
      es: La fuente da como límite Re > 2·10⁻⁵, que cualquier flujo cumpliría. El exponente es 5.
examples:
  - {angle: 90, radius_ratio: 4, reynolds: 1000000, relative_roughness: 0.0037, expect: 0.28}  # 0.105 + 6.3 / 36
  - {angle: 80, radius_ratio: 4, reynolds: 1000000, relative_roughness: 0.0037, expect: null}
