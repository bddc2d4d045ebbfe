namespace CellFormation.Tests.Support;

internal static class LanguageTour
{
    /// <summary>Every kind of statement, in the one style. It compiles wherever its data files are not opened.</summary>
    public const string Text = """
        # Every statement.
        instance shop {
          machines Saw, Lathe, Mill, CNC-2, "Paint booth", Wash
          part Shaft demand 120.5: Saw -> Lathe -> Wash
          part Bracket: Mill, CNC-2 | Mill, "Paint booth"
          part Housing {
            plan cast: Mill -> "Paint booth"  # bought in
            plan billet: Saw -> Mill
          }
        }

        instance textbook {
          matrix {
                P1 P2 P3
            M1  1  .  1
            M2  0  1  0
          }
        }

        instance plant {
          work center Turning count 3 hours 1600 price 18000
          work centre Drilling hours 1600: "Drill 1", "Drill 2"
          part Axle demand 4000 lot 50: Shear(30s) -> Turning(4min, setup 45min) -> (Hone | Lap(3 min))(2.5min)
          part Flange lot 10 demand 900 {
            plan own: Turning(setup 1h) -> "Drill 1"(2min)
            plan bought cost 4.5: "Drill 2"(2min)
          }
        }

        instance log from "export.xlsx", "more_*.xlsx" {
          sheet "Operations"
          part "Part Desc."
          machine Resource
          route Routing
          plan Version
          sequence "Op no"
          rows parts
          separator " "
          time "Run" in min
          setup time Setup in "Unit"
          total time in h
          base quantity "Per"
          lot "Lot size"
          start Begun
          end Done
          cost Cost
          alternatives by sequence
          where Plant = "1000", "1100"
          where Status != ""
          join "operations.csv" on Operation = Name, Plant {
            sheet Data
          }
          demand from "forecast.csv" {
            demand Quantity
          }
          work centers from "centers.csv" {
            count Machines
            hours Capacity
            price Price
          }
          machines from "resources.csv" {
            work center Group
          }
          work center Oven hours 4000
        }

        model base {
          instance shop
          cells 2
          machines per cell 1..4
          parts per cell ..3
          minimize exceptions by demand
          formulation auto
          plans all
          time limit 30s
          baseline today
        }

        model study extends base {
          sweep cells 3..2
          sweep plans first, all
          stop when ones >= 2
          minimise 0.7 * exceptions + 0.3 * voids
          require plan cast for Housing
          forbid plan 2 for Bracket
          together Saw,
            Lathe
          apart Saw, Mill
          ignore machines Wash
        }

        model dense {
          instance textbook
          maximize efficacy
        }

        model loaded {
          instance plant
          cells 2
          work per cell 1%..99.5%
          utilization 85%
          budget 40000
          sweep relocation limit 0..2
          baseline halls
          pin Shear
          together Drilling
          minimize exceptions by hours + purchases + plan costs + 1500 * relocations
          stop when efficacy >= 75%
          gap 2%
          alternatives 3 differing by 4
        }

        layout halls {
          cell East: 2 * Turning, Shear, Hone, Lap
          cell West: Turning, "Drill 1", "Drill 2"
        }

        layout today {
          cell Front: Saw, Lathe, Wash
          cell Back: Mill, CNC-2, "Paint booth"
        }

        """;
}
