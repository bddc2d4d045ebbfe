using System.Text.RegularExpressions;

namespace CellFormation.Data;

/// <summary>What a column holds. The first six are also mapping statements.</summary>
internal enum Role
{
    Part,
    Machine,
    Route,
    Plan,
    Sequence,
    Demand,

    /// <summary>A work order, or a case in an event log.</summary>
    Order,

    /// <summary>When an operation began.</summary>
    Start,

    /// <summary>What else stands beside a matrix.</summary>
    Other,
}

/// <summary>How well a heading fits a role.</summary>
/// <param name="Word">The place of its main word in the role's list. Earlier is better.</param>
/// <param name="Affix">The place of what is added to that word: "Part no" is better than "Part description".</param>
/// <param name="IsVague">Whether the word often means something else.</param>
internal sealed record HeadingFit(int Word, int Affix, bool IsVague);

/// <summary>The headings that ERP and MES exports, textbooks and spreadsheets use.</summary>
internal static partial class Headings
{
    private const string Orders = "job workorder productionorder shoporder order wo case caseconcept lot auftrag fertigungsauftrag aufnr";

    private static readonly string[] Affixes =
        ["", "no", "nr", "number", "num", "nbr", "id", "code", "nummer", "key", "ref", "s", "name", "type", "desc", "description", "bezeichnung", "text"];

    // In the order of Role. The words after the slash are vague.
    private static readonly string[][] Words =
    [
        .. new[]
        {
            "part pn item material matnr matl sku article artikel teil teile sach product prod produkt component werkstück workpiece bauteil "
                + $"erzeugnis stock pièce piece pieza peça produit producto produto artículo articolo parça / drawing assembly model {Orders}",
            "machine mach mc maschine maschinen workcenter workcentre workctr workcntr wrkctr wkctr wctr wc arbeitsplatz arbpl arbplatz "
                + "resource ressource orgresource res workstation equipment station machinecenter machinetool máquina maquina macchina makine "
                + "postedetravail postedecharge centrodetrabajo recurso anlage betriebsmittel machinegroup resourcegroup resourcegrp resourcegrpid "
                + "maschinengruppe / asset department dept costcenter kostenstelle process operation activity arbeitsgang",
            "route routing rout routings machinesequence machineseq machineseqoperation operationsequence operationssequence processroute "
                + "processrouting productionroute partroute machineroute machinerouting processsequence sequenceofoperations sequenceofmachines "
                + "routingsequence routesequence processflow flow path arbeitsplan arbeitsfolge maschinenfolge gamme ruta rota roteiro operations "
                + "machines machinesused machinesrequired machinesvisited workcenters workcentres / steps processplan process",
            "plan processplan alternative alternate alt altroute altrouting alternativeroute alternativerouting alternaterouting routingalternative "
                + "routingversion routeversion groupcounter plnal plangruppenzähler plgz productionversion fertigungsversion variant variante / version",
            "sequence seq operationsequence operationseq opseq operseq oprseq opsequence op oper opr opn operation operationactivity opac vorgang "
                + "vornr vrg avo afo arbeitsgang ag reihenfolge step routingstep processstep operationorder schritt secuencia séquence opération "
                + "operación fase / activity position pos folge order stage",
            "demand annualdemand annualvolume annualquantity annualqty annualusage eau volume vol forecast bedarf jahresbedarf jahresmenge demanda "
                + "demande quantity qty menge stückzahl stueckzahl quantité cantidad quantidade units pieces pcs orderquantity orderqty "
                + "workorderqty workorderquantity auftragsmenge gamng / batchsize batchqty lotsize losgröße losgrösse losgroesse",
            Orders,
            "starttimestamp starttime startdate startdatetime start started actualstart timestamp timetimestamp begin beginn startzeit zeitstempel",
            "description bezeichnung name comment remark note bemerkung cell family group cost price capacity available numavailable copies "
                + "count rank weight binaryweight decimal decimalequivalent value time",
        }.Select(list => list.Split(' ')),
    ];

    public static string Keyword(this Role role) => role.ToString().ToLowerInvariant();

    /// <summary>Null if the heading does not fit the role.</summary>
    public static HeadingFit? Find(Role role, string heading)
    {
        string key = Key(heading);
        string[] words = Words[(int)role];
        int vagueFrom = Array.IndexOf(words, "/");
        for (int affix = 0; affix < Affixes.Length && key.Length > 0; affix++)
        {
            string added = Affixes[affix];
            int word = key.EndsWith(added, StringComparison.Ordinal) ? Array.IndexOf(words, key[..^added.Length]) : -1;
            word = word < 0 && added.Length > 1 && key.StartsWith(added, StringComparison.Ordinal) ? Array.IndexOf(words, key[added.Length..]) : word;
            if (word >= 0)
            {
                return new(word, affix, vagueFrom >= 0 && word > vagueFrom);
            }
        }

        return role == Role.Demand && DemandPhrase().IsMatch(key) ? new(vagueFrom, 0, IsVague: false) : null;
    }

    /// <summary>The letters and digits of a heading in lower case, without a unit in brackets.</summary>
    public static string Key(string heading)
    {
        const int Longest = 80;
        if (heading.Length > Longest)
        {
            return "";
        }

        int bracket = heading.AsSpan().IndexOfAny('(', '[');
        return string.Concat((bracket > 0 ? heading[..bracket] : heading).Where(char.IsLetterOrDigit).Select(letter => letter == 'İ' ? 'i' : letter))
            .ToLowerInvariant();
    }

    [GeneratedRegex(@"^(annual|yearly|monthly|weekly|daily|total|avg|average|planned|expected|production|part|sales|forecast(ed)?|\d{4})*"
        + @"(demand|volume|forecast|quantity|qty|units|bedarf|menge|stückzahl)(qty|units|pcs|(per|pro)?(year|yr|month|week|day|period|jahr|monat)|\d{4})*$")]
    private static partial Regex DemandPhrase();
}
