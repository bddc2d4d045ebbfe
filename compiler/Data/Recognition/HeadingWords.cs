namespace CellFormation.Data;

/// <summary>The main words of the headings that ERP and MES exports, textbooks and spreadsheets use, best first.</summary>
internal static class HeadingWords
{
    /// <summary>The words after this one often mean something else.</summary>
    public const string VagueFrom = "/";

    /// <summary>The words for a route that, beside a machine column, name the plan.</summary>
    public const string Routings = "route routing rout arbeitsplan gamme ruta rota roteiro";

    private const string Orders =
        "job workorder productionorder prodorder shoporder order wo case caseconcept lot auftrag fertigungsauftrag aufnr plnum";

    private const string WorkCenters = "workcenter workcentre workctr workcntr wrkctr wkctr wctr wc arbeitsplatz arbpl arbplatz";

    private const string MachineGroups = """
        machinegroup resourcegroup resourcegrp resourcegrpid maschinengruppe workstationtype toolgroup stationfamily stnfam
        """;

    private const string Lots = "batchsize batchqty lotsize losgröße losgrösse losgroesse";

    /// <summary>Times are not here, since their headings are phrases: see <see cref="Times.TimeHeading"/>.</summary>
    public static string Of(Role role) => role switch
    {
        Role.Part => $"""
            part pn item material matnr matl sku article artikel teil teile sach product prod produkt component werkstück
            workpiece bauteil erzeugnis stock pièce piece pieza peça produit producto produto artículo articolo parça
            productionitem itemtomanufacture producttmpl producttemplate / drawing assembly model {Orders}
            bom billofmaterial billofmaterials stückliste {Routings} plnnr
            """,
        Role.Machine => $"""
            machine mach mc maschine maschinen {WorkCenters} resource ressource orgresource res workstation equipment station
            machinecenter machinetool máquina maquina macchina makine postedetravail postedecharge centrodetrabajo recurso
            anlage betriebsmittel {MachineGroups} stn / asset department dept costcenter kostenstelle process operation
            op activity arbeitsgang location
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
            fertigungsversion variant variante altmethod / version revision rev
            """,
        Role.Sequence => """
            sequence seq operationsequence operationseq opseq operseq oprseq opsequence op oper opr opn operation
            operationactivity opac vorgang vornr vrg avo afo arbeitsgang ag reihenfolge step routingstep processstep
            operationorder schritt secuencia séquence opération operación fase / activity position pos folge order stage
            task operationindex opindex
            """,
        Role.Demand => $"""
            demand annualdemand annualvolume annualquantity annualqty annualusage eau volume vol forecast bedarf jahresbedarf
            jahresmenge demanda demande quantity qty menge stückzahl stueckzahl quantité cantidad quantidade units pieces pcs
            orderquantity orderqty workorderqty workorderquantity auftragsmenge gamng gsmng qtytomanufacture / {Lots}
            """,
        Role.Lot => $"{Lots} lotqty lotquantity batchquantity standardlotsize stdlotsize mfglotsize losgr",
        Role.BaseQuantity => "basequantity baseqty bmsch basismenge stdbasis",
        Role.Start => """
            starttimestamp starttime startdate startdatetime start started actualstart actualstarttime actualstartdate
            startedat fromtime timestamp timetimestamp begin beginn startzeit zeitstempel
            """,
        Role.End => """
            completetimestamp endtimestamp endtime enddate enddatetime end ended actualend actualendtime actualenddate
            completetime completiontime complete completed completedat finish finishtime finished stop stoptime totime
            operationendtime ende endzeit
            """,
        Role.Cost => "plancost routecost routingcost subcontractcost subcontractingcost",
        Role.WorkCenter => $"{WorkCenters} {MachineGroups} / machinetype group type family",
        Role.Count => """
            count machines machinecount numberofmachines noofmachines nummachines numavailable numberavailable
            availablemachines copies quantity qty units anzahl anzahlmaschinen numresources stnqty individualcapacities
            noofindividualcapacities aznor
            """,
        Role.Price => "price purchaseprice machineprice purchasecost investment preis kaufpreis",
        Role.Order => Orders,
        Role.Lifecycle => "lifecycletransition lifecycle transition eventtype event status state",
        Role.Margin => """
            description bezeichnung name comment remark note bemerkung cell family group cost price capacity available
            numavailable copies count rank weight binaryweight decimal decimalequivalent value time
            """,
        Role.Detail => """
            description desc bezeichnung text comment remark note bemerkung plant werks werk site company customer supplier
            vendor operator worker employee user owner shift status state type category priority cost price weight unit uom
            date duedate deadline arrival colour color size efficiency currency
            """,
        Role.Time or Role.TotalTime or Role.SetupTime or Role.Hours => "",
        _ => throw new ArgumentOutOfRangeException(nameof(role)),
    };
}
