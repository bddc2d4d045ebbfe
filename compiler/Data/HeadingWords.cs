namespace CellFormation.Data;

/// <summary>The main words of the headings that ERP and MES exports, textbooks and spreadsheets use, best first.</summary>
internal static class HeadingWords
{
    /// <summary>The words after this one often mean something else.</summary>
    public const string VagueFrom = "/";

    /// <summary>The words for a route that, beside a machine column, name the plan.</summary>
    public const string Routings = "route routing rout arbeitsplan gamme ruta rota roteiro";

    private const string Orders =
        "job workorder productionorder shoporder order wo case caseconcept lot auftrag fertigungsauftrag aufnr";

    public static string Of(Role role) => role switch
    {
        Role.Part => $"""
            part pn item material matnr matl sku article artikel teil teile sach product prod produkt component werkstück
            workpiece bauteil erzeugnis stock pièce piece pieza peça produit producto produto artículo articolo parça / drawing
            assembly model {Orders}
            """,
        Role.Machine => """
            machine mach mc maschine maschinen workcenter workcentre workctr workcntr wrkctr wkctr wctr wc arbeitsplatz arbpl
            arbplatz resource ressource orgresource res workstation equipment station machinecenter machinetool máquina maquina
            macchina makine postedetravail postedecharge centrodetrabajo recurso anlage betriebsmittel machinegroup
            resourcegroup resourcegrp resourcegrpid maschinengruppe / asset department dept costcenter kostenstelle process
            operation activity arbeitsgang
            """,
        Role.Route => $"""
            {Routings} machinesequence machineseq machineseqoperation operationsequence operationssequence processroute
            processrouting productionroute partroute machineroute machinerouting processsequence sequenceofoperations
            sequenceofmachines routingsequence routesequence processflow flow path arbeitsfolge maschinenfolge operations
            machines machinesused machinesrequired machinesvisited workcenters workcentres / steps processplan process
            """,
        Role.Plan => """
            plan processplan alternative alternate alt altroute altrouting alternativeroute alternativerouting alternaterouting
            routingalternative routingversion routeversion groupcounter plnal plangruppenzähler plgz productionversion
            fertigungsversion variant variante / version
            """,
        Role.Sequence => """
            sequence seq operationsequence operationseq opseq operseq oprseq opsequence op oper opr opn operation
            operationactivity opac vorgang vornr vrg avo afo arbeitsgang ag reihenfolge step routingstep processstep
            operationorder schritt secuencia séquence opération operación fase / activity position pos folge order stage
            """,
        Role.Demand => """
            demand annualdemand annualvolume annualquantity annualqty annualusage eau volume vol forecast bedarf jahresbedarf
            jahresmenge demanda demande quantity qty menge stückzahl stueckzahl quantité cantidad quantidade units pieces pcs
            orderquantity orderqty workorderqty workorderquantity auftragsmenge gamng / batchsize batchqty lotsize losgröße
            losgrösse losgroesse
            """,
        Role.Order => Orders,
        Role.Start => """
            starttimestamp starttime startdate startdatetime start started actualstart timestamp timetimestamp begin beginn
            startzeit zeitstempel
            """,
        _ => """
            description bezeichnung name comment remark note bemerkung cell family group cost price capacity available
            numavailable copies count rank weight binaryweight decimal decimalequivalent value time
            """,
    };
}
