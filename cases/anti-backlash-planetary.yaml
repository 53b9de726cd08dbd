# Two equal planetary sets that a wound-up torsion bar holds against opposite flanks, so that neither has backlash.
# The suns sit on the motor's hollow rotor. The bar runs through it, joins the carriers and is the output shaft.
#
# From the source: the teeth, load, locked-in torque, both shafts, all bearings and the required life.
# Chosen: the bar's overhang, the rotor's place midway between the carriers, and the inertias.
gearfem: 1
name: Anti-backlash planetary drive

materials:
  shaft_steel: {youngs_modulus: 210000, shear_modulus: 81000, density: 7850}

shafts:
  rotor:
    material: shaft_steel
    origin: [56, 0, 0]
    sections: [{length: 132.5, diameter: 17, bore: 10.2}]
    bearings:
      rotor_A: {at: 12.5, axial: both, type: deep_groove_ball, dynamic_rating: 4650, static_rating: 2750}
      rotor_B: {at: 120, type: deep_groove_ball, dynamic_rating: 4650, static_rating: 2750}
    gears:
      far_sun: {at: 0, teeth: 26, width: 10}
      near_sun: {at: 132.5, teeth: 26, width: 10}
    couplings:
      motor: {at: 66.25, inertia: 0.0003}
  bar:
    material: shaft_steel
    sections: [{length: 244.5, diameter: 10}, {length: 20, diameter: 8}]
    bearings:
      bar_A: {at: 0, axial: both, type: deep_groove_ball, dynamic_rating: 4750, static_rating: 1960}
      bar_B: {at: 244.5, type: deep_groove_ball, dynamic_rating: 4750, static_rating: 1960}
    couplings:
      far_carrier: {at: 34.5}
      bar_middle: {at: 122.25}
      near_carrier: {at: 210}
      clutch: {at: 260, inertia: 0.001}
    probes:
      notch: {at: 22}

# A load sharing of 2 lets one of the two planets bear all.
stages:
  far:
    type: planetary
    sun: far_sun
    carrier: far_carrier
    ring: {fixed: true, teeth: 78, width: 10}
    planets:
      count: 2
      teeth: 26
      width: 10
      bearing: {type: deep_groove_ball, dynamic_rating: 956, static_rating: 400, count: 2}
    module: 1
    load_sharing: 2
  near:
    type: planetary
    sun: near_sun
    carrier: near_carrier
    ring: {fixed: true, teeth: 78, width: 10}
    planets:
      count: 2
      teeth: 26
      width: 10
      bearing: {type: deep_groove_ball, dynamic_rating: 956, static_rating: 400, count: 2}
    module: 1
    load_sharing: 2

load_cases:
  # As built. The bar is far softer than the teeth, so the set near the clutch takes most of the working torque.
  forward:
    input: {at: motor, speed: 1425, power: 120 W}
    output: {at: clutch}
    locked_in: {at: near_carrier, torque: 5}
  reverse:
    input: {at: motor, speed: -1425, power: 120 W}
    output: {at: clutch}
    locked_in: {at: near_carrier, torque: 5}
  # The source assumes that the sets share the working torque evenly, as they would if it left from the bar's middle.
  even_split:
    input: {at: motor, speed: 1425, power: 120 W}
    output: {at: bar_middle}
    locked_in: {at: near_carrier, torque: 5}
  # The source's own free bodies, with the greater set's forces at both ends of each shaft.
  stated_loads:
    engaged: []
    loads:
      - {shaft: bar, at: far_carrier, force: [0, 254.2, 0], moment: [-6.608, 0, 0]}
      - {shaft: bar, at: near_carrier, force: [0, 254.2, 0], moment: [6.608, 0, 0]}
      - {shaft: rotor, at: far_sun, force: [0, 127.1, 46.3], moment: [-1.652, 0, 0]}
      - {shaft: rotor, at: near_sun, force: [0, 127.1, -46.3], moment: [1.652, 0, 0]}
  # The source's own bearing loads, to check its lives apart from its forces.
  stated_bearing_loads:
    input: {at: motor, speed: 1425, power: 0}
    output: {at: clutch}
    locked_in: {at: near_carrier, torque: 0}
    loads: [{shaft: bar, at: bar_A, force: [0, 182.5, 0]}, {shaft: rotor, at: rotor_A, force: [0, 166.7, 0]}]

limits:
  bearing_life: 4000

# A tolerance is half the figure's last digit, unless a comment says what more it carries.
# A value that follows a slip is the right one, from the textbook formula.
hand_checks:
  # Geometry.
  - {quantity: stages.near.ratio, value: 4, tolerance: 0%}
  - {quantity: stages.near.centre_distance, value: 26 mm, tolerance: 0%}
  - {quantity: stages.near.sun.tip_diameter, value: 28 mm, tolerance: 0%}
  - {quantity: stages.near.sun.root_diameter, value: 23.5 mm, tolerance: 0%}
  - {quantity: stages.near.ring.tip_diameter, value: 76 mm, tolerance: 0%}
  - {quantity: stages.near.ring.root_diameter, value: 80.5 mm, tolerance: 0%}
  - {quantity: stages.near.tip_clearance, value: 0.25 mm, tolerance: 0%}
  - {quantity: stages.near.transverse_base_pitch, value: 2.95 mm, tolerance: 0.005 mm}
  - {quantity: stages.near.transverse_contact_ratio, value: 2.14, tolerance: 0.24%,
     slip: "Uses the root circles where the base circles belong."}
  - {quantity: stages.near.transverse_contact_ratio, value: 1.62, tolerance: 0.31%}
  - {quantity: stages.near.ring_mesh.transverse_contact_ratio, value: 1.93, tolerance: 0.26%}
  # Speeds, torques and forces. Torques carry the rounding of 0.804 N·m: 0.002 N·m at the output, half that in a set.
  - {quantity: load_cases.even_split.couplings.motor.torque, value: 0.804 N·m, tolerance: 0.0005 N·m}
  - {quantity: load_cases.forward.couplings.clutch.torque, value: 3.216 N·m, tolerance: 0.002 N·m}
  - {quantity: load_cases.forward.shafts.bar.speed, value: 356.25 rpm, tolerance: 0.005 rpm}
  - {quantity: load_cases.forward.stages.near.planet_speed, value: 1068.75 rpm, tolerance: 0.005 rpm}
  - {quantity: load_cases.even_split.stages.near.carrier_torque, value: 6.608 N·m, tolerance: 0.001 N·m}
  - {quantity: load_cases.even_split.stages.near.sun_torque, value: 1.652 N·m, tolerance: 0.0005 N·m}
  - {quantity: load_cases.even_split.stages.near.pin_force, value: 254.2 N, tolerance: 0.05 N}
  - {quantity: load_cases.even_split.stages.near.tangential_force, value: 127.1 N, tolerance: 0.05 N}
  - {quantity: load_cases.even_split.stages.near.radial_force, value: 46.26 N, tolerance: 0.02 N}
  - {quantity: load_cases.even_split.stages.near.ring_mesh.tangential_force, value: 127.1 N, tolerance: 0.05 N}
  - {quantity: load_cases.forward.stages.near.carrier_torque, value: 6.608 N·m, tolerance: 0.001 N·m,
     slip: "Assumes an even split, but the working torque takes the stiff way, through the near set."}
  # Right: 5 + 3.2166 x 0.996. The far set's way is longer by the bar, 1/453 rad/(N·m), against about 1/108000.
  - {quantity: load_cases.forward.stages.near.carrier_torque, value: 8.20 N·m, tolerance: 0.005 N·m}
  - {quantity: load_cases.forward.stages.near.pin_force, value: 254.2 N, tolerance: 0.05 N,
     slip: "Follows from the even split."}
  # The planets' bearings. The life carries the rounding of 127.1 N, and the source leaves out a centrifugal force of 1.5 N.
  - {quantity: load_cases.even_split.stages.near.planet_bearing.equivalent_load, value: 127.1 N, tolerance: 0.05 N}
  - {quantity: load_cases.even_split.stages.near.planet_bearing.life, value: 4977 h, tolerance: 0.12%,
     slip: "Uses the motor's 1425 rpm, but the planet turns at 1068.75 rpm on its pin."}
  - {quantity: load_cases.even_split.stages.near.planet_bearing.life, value: 6636 h, tolerance: 0.12%}
  # The bar. The second twist is 6.608 N·m over the source's 453 N·m/rad.
  - {quantity: load_cases.stated_loads.bearings.bar_A.radial_force, value: 254.2 N, tolerance: 0.05 N}
  - {quantity: load_cases.stated_loads.bearings.bar_B.radial_force, value: 254.2 N, tolerance: 0.05 N}
  - {quantity: load_cases.stated_loads.bearings.bar_A.radial_force, value: 182.5 N, tolerance: 0.05 N,
     slip: "The bearing is rated for this load, although the source has found 254.2 N."}
  - {quantity: load_cases.stated_loads.shafts.bar.max_moment, value: 8.8 N·m, tolerance: 0.05 N·m}
  - {quantity: load_cases.stated_loads.probes.notch.moment, value: 5.6 N·m, tolerance: 0.05 N·m}
  - {quantity: load_cases.stated_loads.shafts.bar.twist, value: 0.84 deg, tolerance: 0.005 deg}
  - {quantity: load_cases.stated_loads.shafts.bar.twist, value: 0.014587 rad, tolerance: 0.11%}
  # The rotor. The second twist is 1.652 N·m over the source's 4362.9 N·m/rad.
  - {quantity: load_cases.stated_loads.bearings.rotor_A.force.1, value: -127.1 N, tolerance: 0.05 N}
  - {quantity: load_cases.stated_loads.bearings.rotor_B.force.1, value: -127.1 N, tolerance: 0.05 N}
  - {quantity: load_cases.stated_loads.bearings.rotor_A.force.1, value: -156.7 N, tolerance: 0.05 N,
     slip: "Belongs to opposed tangential forces. The source uses it beside 127.1 N, which belongs to parallel ones."}
  - {quantity: load_cases.stated_loads.bearings.rotor_A.force.2, value: -57.06 N, tolerance: 0.01 N}
  - {quantity: load_cases.stated_loads.bearings.rotor_B.force.2, value: 57.06 N, tolerance: 0.01 N}
  - {quantity: load_cases.stated_loads.shafts.rotor.max_moment, value: 1.69 N·m, tolerance: 0.005 N·m}
  - {quantity: load_cases.stated_loads.shafts.rotor.twist, value: 0.022 deg, tolerance: 0.0005 deg}
  - {quantity: load_cases.stated_loads.shafts.rotor.twist, value: 0.00037865 rad, tolerance: 0.003%}
  # The shafts' bearings. The first life carries a speed that is rounded to 356.3 rpm.
  - {quantity: load_cases.stated_bearing_loads.bearings.bar_A.life, value: 824755 h, tolerance: 0.015%}
  - {quantity: load_cases.stated_bearing_loads.bearings.rotor_A.life, value: 253855 h, tolerance: 0.5 h}
