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

        instance log from "export.xlsx" {
          sheet "Operations"
          part "Part Desc."
          machine Resource
          route Routing
          plan Version
          sequence "Op no"
          rows parts
          demand from "forecast.csv" {
            demand Quantity
          }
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

        layout today {
          cell Front: Saw, Lathe, Wash
          cell Back: Mill, CNC-2, "Paint booth"
        }

        """;
}
