using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Data;

internal static class ShopSummary
{
    /// <summary>As in "5 machines, 7 parts, 9 plans". The plans are left out if no part has a choice.</summary>
    public static string Of(Instance shop)
    {
        int plans = shop.Parts.Sum(part => part.Plans.Length);
        return $"{Count(shop.Machines.Length, "machine")}, {Count(shop.Parts.Length, "part")}"
            + (plans > shop.Parts.Length ? $", {Count(plans, "plan")}" : "");
    }
}
