using CellFormation.Problems;

namespace CellFormation.Tests.Data;

public class TimeTests
{
    private const string Log = "Case,Resource,Start,End\n";

    [Theory]
    [InlineData("Run time (min)", "1.5", "", 900)]
    [InlineData("run_hours_per_unit", "0.0166666666666667", "", 600)]
    [InlineData("CycleTimeSec", "45", "", 450)]
    [InlineData("Bearbeitungszeit [s]", "45", "", 450)]
    [InlineData("Total Minutes", "7", "", 420)]
    [InlineData("ActualResourceHrs", "2", "", 7200)]
    [InlineData("Setup (min)", "7", "", 420)]
    [InlineData("Time", "30 s", "", 300)]
    [InlineData("Time", "0:01:30", "", 900)]
    [InlineData("Time", "1:30", "time in h", 54000)]
    [InlineData("Time", "1:30", "time in min", 900)]
    [InlineData("Total time", "2", "time in min", 120)]
    [InlineData("Work", "250", "time Work in ms", 3)]
    [InlineData("Work (h)", "2", "total time \"Work (h)\"", 7200)]
    [InlineData("Work", "2", "setup time Work in min; lot 4", 300)]
    public void The_unit_comes_from_the_heading_the_value_or_the_statement(
        string heading, string value, string mapping, int load) =>
        Assert.Equal($"A: {load}", Reading.Of($"part,machine,demand,{heading}\nA,Saw,10,{value}\n", mapping).Loads);

    [Theory]
    [InlineData("Wait time (min)")]
    [InlineData("Lead time (h)")]
    [InlineData("Pieces per hour")]
    [InlineData("Min Qty")]
    [InlineData("Hourly Cost")]
    [InlineData("Hour Rate")]
    public void Other_times_are_not_work(string heading) =>
        Assert.False(Reading.Of($"part,machine,{heading}\nA,Saw,10\n").Instance.HasTimes);

    [Theory]
    [InlineData("part,machine,demand,lot size,run min,setup min\nA,Saw,10,5,1,30\n,Mill,,,2,\n", "", "A: 4200,1200")]
    [InlineData("part,machine,PTIME,PTUNITS\nA,Saw,2,min\nA,Mill,1,hr\n", "", "A: 120,3600")]
    [InlineData("part,machine,U,T\nA,Saw,MIN,2\nA,Mill,PH,60\n", "time T in U", "A: 120,60")]
    [InlineData("part,machine,demand,Base Quantity,Time (s)\nA,Saw,3,3,200\n", "", "A: 200")]
    [InlineData("part,machine,demand,Time (s),Per\nA,Saw,50,2,per_piece\nA,Oven,,600,per_lot\n", "lot 25", "A: 100,1200")]
    [InlineData("part,machine,Run time,Setup（h）\n,,[min],\nA,Saw,2,1\n", "", "A: 3720")]
    [InlineData("Part,Route,Time 1,Time 2\nA,Saw>Mill,1,2\nB,Mill,3,\n", "time in s", "A: 1,2; B: 3")]
    [InlineData("Job,Op,Machine,Times\nA,1,[1 2],[3 4]\nA,2,[3],[5]\n", "time in s", "A: 3,5 | 4,5")]
    [InlineData("part;machine;Zeit (min)\nA;Saw;0,5\nA;Mill;1,25\n", "", "A: 30,75")]
    [InlineData("part,route,Minutes\nA,\"1,4,8\",96-36-2\nB,6,72\n", "", "A: 5760,2160,120; B: 4320")]
    [InlineData("part;route;Times (s)\nA;Saw -> Mill;1,2\nB;Saw -> Mill;1 2\n", "", "A: 1,2; B: 1,2")]
    [InlineData("part,route,Seconds\nA,Saw > (Mill | Router) > Drill,1-(2|3)-4\n", "", "A: 1,2,4 | 1,3,4")]
    [InlineData("Part,Machine 1,Time 1,Machine 2,Time 2\nA,Saw,5,Mill,3\nB,-,-,Mill,2\n", "time in s", "A: 5,3; B: 2")]
    [InlineData("order,part,op,machine,Actual Hours\n1,A,10,Saw,1\n1,A,20,Mill,2\n2,A,10,Saw,3\n", "", "A: 14400,7200")]
    [InlineData("order,part,op,machine,Run (s)\n1,A,10,Saw,1\n1,A,20,Mill,2\n2,A,10,Saw,1\n", "", "A: 1,2")]
    [InlineData(Log + "A,Mill,2025-03-02 08:00,2025-03-02 08:10\nA,Saw,2025-03-01 23:30,2025-03-02 00:30\n", "", "A: 3600,600")]
    [InlineData(Log + "A,Saw,01/02/2025 23:00,02/02/2025 01:00\nB,Saw,13/02/2025 08:00,13/02/2025 08:01\n", "", "A: 7200; B: 60")]
    [InlineData(Log + "A,Saw,2025-03-30T01:30:00+01:00,2025-03-30T03:30:00+02:00\n", "", "A: 3600")]
    public void Loads_follow_from_the_columns(string text, string mapping, string loads) =>
        Assert.Equal(loads, Reading.Of(text, mapping).Loads);

    [Theory]
    [InlineData("part,machine,Time\nA,Saw,5\n", "time Time", 340, "row 2, column C")]
    [InlineData("part,machine,Minutes\nA,Saw,5\nA,Mill,-1\n", "time Minutes", 312, "row 3, column C")]
    [InlineData("part,machine,Minutes\nA,Saw,5\nA,Mill,soon\n", "time Minutes", 312, "row 3, column C")]
    [InlineData("part,machine,Hours\nA,Saw,999999999\n", "time Hours", 312, "at most")]
    [InlineData("part,route,Minutes\nA,1-2-3,5-6\n", "time Minutes", 343, "row 2, column C")]
    [InlineData("part,op,machine,Minutes\nA,1,Saw,5\nA,1,Saw,6\n", "time Minutes", 345, "300 s and with 360 s")]
    [InlineData("job,part,machine,Minutes\n1,A,Saw,5\n2,A,Saw,5\n", "time Minutes", 346, "row 3, column A")]
    [InlineData("part,machine,Minutes,Per\nA,Oven,5,per lot\n", "time Minutes", 347, "row 2, column D")]
    [InlineData(Log + "A,Saw,2025-03-02 08:00,2025-03-02 07:00\n", "start Start; end End", 342, "row 2, column D")]
    [InlineData(Log + "A,Saw,01/02/2025 08:00,02/02/2025 07:00\n", "start Start; end End", 312, "swapped")]
    public void A_fault_is_an_error_if_the_column_is_stated_and_else_waits_for_a_model_that_uses_times(
        string text, string mapping, int code, string expected)
    {
        Assert.Contains(expected, Reading.Of(text, mapping).Only(code).Message);

        var recognised = Reading.Of(text);
        Assert.Equal("", recognised.Codes);
        Assert.False(recognised.Instance.HasTimes);
        Assert.Contains(expected, Assert.Single(recognised.Instance.TimeFaults, fault => fault.Code == $"CF0{code}").Message);
    }

    [Theory]
    [InlineData("time T in days", "341")]
    [InlineData("time T in U", "312")]
    [InlineData("start T", "306")]
    [InlineData("lot 5", "306")]
    [InlineData("time T in s; lot 0", "306")]
    [InlineData("count T", "306")]
    public void A_statement_that_cannot_be_followed_is_an_error(string mapping, string codes) =>
        Assert.Equal(codes, Reading.Of("part,machine,T,U\nA,Saw,5,weeks\n", mapping).Codes);

    [Theory]
    [InlineData("part,machine,Run time\nA,Saw,5\n", "A: 300")]
    [InlineData("job,part,machine,Minutes\n1,A,Saw,5\n2,A,Saw,6\n", "A: 300,360")]
    [InlineData("part,machine,demand,Minutes,Per\nA,Oven,50,5,per lot\n", "A: 600")]
    [InlineData("part,machine,Run (s),Machining (s)\nA,Saw,5,7\n", "A: 7")]
    [InlineData("2 2\n0 5 1 7\n1 4 0 6\n", "J1: 300,420; J2: 240,360")]
    public void The_hint_for_a_fault_in_the_times_cures_it(string text, string loads)
    {
        var recognised = Reading.Of(text);
        var waiting = recognised with { Diagnostics = recognised.Instance.TimeFaults };
        Assert.Equal(loads, Reading.Of(text, Assert.Single(waiting.Suggested)).Loads);
    }

    [Fact]
    public void A_plan_has_one_cost()
    {
        const string Text = "part,plan,machine,Fee\nA,own,Saw,\nA,own,Mill,\nA,bought,Mill,$4.50\nA,bought,Drill,0\n";
        Assert.Equal([0, 4.5m], Reading.Of(Text, "cost Fee").Instance.Parts[0].Plans.Select(plan => plan.Cost));
        Assert.Equal("348", Reading.Of(Text + "A,bought,Saw,5\n", "cost Fee").Codes);
    }

    [TheoryNeeding(Support.Needs.Data)]
    [InlineData("factory/Production_Data.csv", "machines from \"work-centres/levy-resources.csv\"", "levy-by-part", "levy", "")]
    [InlineData("as-saved/PartRoutings.xlsx", "total time in min; work centers from MachineData", "vakharia-routings",
        "vakharia", "PM")]
    public void A_raw_file_gives_the_loads_and_counts_of_its_summary(
        string raw, string mapping, string routings, string shop, string prefixes)
    {
        static List<string> Facts(string from, string prefixes)
        {
            var read = Reading.From(Compilation.FromText($"instance shop from {from}", Repository.Data("shop.cell"))).Instance;
            string Name(string name) => name.TrimStart(prefixes.ToCharArray());
            return
            [
                .. read.Parts.SelectMany(part => Steps.Of(part, part.Plans[0]).All.GroupBy(step => step.Machine).Select(
                    steps => $"{Name(part.Name)} {Name(read.Machines[steps.Key])} {steps.Sum(step => step.Load)}")).Order(),
                .. read.Machines.Select((name, machine) => $"{Name(name)} {read.CenterOf(machine).Count}").Order(),
            ];
        }

        Assert.Equal(
            Facts($"\"work-centres/{routings}.csv\" {{ work centers from \"work-centres/{shop}-machines.csv\" }}", prefixes),
            Facts($"\"{raw}\" {{ {mapping} }}", prefixes));
    }
}
