namespace GearFem.Model;

/// <summary>A value that the user worked out, to be held against the result at a path.</summary>
internal sealed record HandCheck(string Quantity, WrittenValue Value)
{
    /// <summary>A percentage of the computed value, which a bare number is too; or an amount with a unit.</summary>
    public WrittenValue Tolerance { get; init; } = new("1%", 1, dimension => dimension == Dimension.Percent ? 0.01 : null);

    /// <summary>The tolerance is an amount even where it is bare, as "±0.005" says.</summary>
    public bool ToleranceIsAbsolute { get; init; }

    /// <summary>Marks a value that is known to be wrong, and says why.</summary>
    public string? Slip { get; init; }

    public SourceLocation Location { get; init; }
}

/// <summary>A number whose kind is known only once its result path is.</summary>
/// <param name="ToSi">Converts by the unit that was written, or gives null for a kind that it does not fit. Null for a bare number.</param>
internal sealed record WrittenValue(string Text, double Number, Func<Dimension, double?>? ToSi)
{
    /// <summary>Half a unit of the last digit that was written, as a share of the value.</summary>
    public double Rounding { get; init; }

    public double? As(Dimension dimension) => ToSi is null ? dimension.ToSi(Number) : ToSi(dimension);
}
