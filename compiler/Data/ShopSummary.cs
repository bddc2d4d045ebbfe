using CellFormation.Problems;
using static CellFormation.Diagnostics.Wording;

namespace CellFormation.Data;

internal static class ShopSummary
{
    /// <summary>As in "5 machines, 7 parts, 9 plans". The plans are left out if no part has a choice.</summary>
    public static string Of(Instance shop)
    {
        int plans = shop.Parts.Sum(part => part.Plans.Length);
        string centers = shop.OwnedMachines > shop.Machines.Length ? $" in {Count(shop.Machines.Length, "work center")}" : "";
        return $"{Count(shop.OwnedMachines, "machine")}{centers}, {Count(shop.Parts.Length, "part")}"
            + (plans > shop.Parts.Length ? $", {Count(plans, "plan")}" : "");
    }
}
