namespace GearFem.Results;

/// <summary>How the results that no single formula gives are found, in a sentence each. The manual's page on methods says more.</summary>
internal static class Methods
{
    public static string Of(string path)
    {
        string[] steps = path.Split('.', '[');
        bool Has(params string[] keys) => steps.Any(keys.Contains);
        return steps[0] switch
        {
            "housing" => "Solved by finite elements on the housing's mesh, unless the case states it.",
            "resonances" or "crossings" or "run_up" or "excitations" => "From holding each excitation against each natural frequency. A margin is |f − fn| / fn.",
            _ when Has("unbalance_response") => "Solved from the rotor's dynamic stiffness at that speed, with the force U·Ω².",
            _ when Has("rayleigh_critical_speed") => "Rayleigh's quotient on the deflections under the weights: ω² = g·Σ(m·y) / Σ(m·y²).",
            _ when Has("dunkerley_critical_speed") => "Dunkerley's sum over the bodies and the bare shaft: 1/ω² = Σ(m·δ) + 1/ωs².",
            _ when Has("critical_speeds", "mesh_critical_speeds", "stiffness_map") => "Solved as the speed at which a whirl frequency of the beam model meets the excitation.",
            _ when Has("lateral_frequencies", "axial_frequencies", "whirl_modes", "campbell", "undamped_campbell") => "An eigenvalue of the shaft's beam model, with its bodies and bearings.",
            _ when Has("torsional_frequencies", "coupled_frequencies", "coupled_modes") => "An eigenvalue of the shafts' beam models, joined by the engaged stages where the path is a load case's.",
            "load_cases" when steps[^1] is "speed" => "Solved from one equation between speeds for each engaged stage, such as z1·n1 + z2·n2 = 0, and the stated speeds.",
            "load_cases" when !Has("diagrams") && steps[^1] is ("torque" or "power" or "power_loss" or "input_power" or "output_power" or "efficiency") =>
                "Solved from the balance of torques on every shaft, with each stage's loss taken off where power leaves it.",
            "load_cases" when Has("shafts", "bearings", "gears", "disks", "couplings", "probes") && steps[^1] is not ("e" or "x" or "y") =>
                "Solved from the shaft's balance and its bearings' give, by integrating the beam's equations along it.",
            _ => "Stated by the case, read from a table, or found directly from those.",
        };
    }
}
