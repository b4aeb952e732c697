"""Cut lists in the manner of other programs and of shops' own spreadsheets, with their readings.

The lists are made up, and the readings are model-labelled.
"""

from dataclasses import dataclass

from app.formats.lists.parts import read_parts
from app.formats.lists.reading import Options


@dataclass(frozen=True)
class Layout:
    text: str
    parts: str  # "Side 720 560 2; …", where the name _ is none
    unit: str = "mm"
    materials: int = 1
    turns: str = ""  # y or n for each part
    answers: dict | None = None  # if the list must be asked about: the options that settle it

    def outcome(self, **options):
        listed = read_parts(self.text.encode(), Options(**options))
        if listed.faults:
            return "asked" if any(fault.answers for fault in listed.faults) else "refused"
        found = (
            listed.unit,
            "; ".join(
                f"{p.name or p.id or '_'} {p.length:g} {p.width:g} {p.quantity}"
                for p in listed.parts
            ),
            len({part.material for part in listed.parts}),
            "".join({True: "y", False: "n", None: ""}[p.can_rotate] for p in listed.parts),
        )
        expected = self.unit, self.parts, self.materials, self.turns
        return "right" if found == expected else f"misread as {found}"


LAYOUTS = {
    "sketchup report": Layout(
        "Definition Name,Quantity,LenX,LenY,LenZ,Material\nSide,2,720 mm,560 mm,18 mm,Oak\n"
        "Back,1,716 mm,596 mm,8 mm,Oak",
        "Side 720 560 2; Back 716 596 1",
        materials=2,
    ),
    "sketchup cutlist plugin": Layout(
        "Part #,Sub-Assembly,Description,Copies,Thickness(T),Width(W),Length(L),Material Type,"
        'Material Name,Can Rotate\nS-1,Base,Side,2,3/4",23 1/4",34 1/2",Sheet Good,Maple,no\n'
        'S-2,Base,Deck,1,3/4",22",23",Sheet Good,Maple,yes',
        "Side 34.5 23.25 2; Deck 23 22 1",
        "in",
        turns="ny",
    ),
    "polyboard": Layout(
        "Cabinet;Part reference;Height (net);Width (net);Qty;Panel material;Grain direction\n"
        "B60;Left side;720;560;1;Melamine 19;1\nB60;Shelf;562;540;2;Melamine 19;0",
        "Left side 720 560 1; Shelf 562 540 2",
        turns="ny",
    ),
    "mozaik": Layout(
        "Job: Miller kitchen\nMaterial: 3/4 Prefinished Maple\n\nQty,Part Name,Width,Length,Cab#\n"
        "2,UEnd,23.25,34.5,1\n1,Bottom,23.25,28.5,1\n4,Adj Shelf,11,28.375,2",
        "UEnd 34.5 23.25 2; Bottom 28.5 23.25 1; Adj Shelf 28.375 11 4",
        "in",
    ),
    "cabinet vision": Layout(
        "PartID,PartDesc,PartQty,PartWid,PartLen,MatlName,GrainFlag\n"
        "101,Left End,2,580,876,White Mel 16,Y\n102,Nailer,3,100,568,White Mel 16,N",
        "Left End 876 580 2; Nailer 568 100 3",
        turns="ny",
    ),
    "erp snake case": Layout(
        "order_no,line_no,item_description,ordered_qty,blank_length_mm,blank_width_mm,"
        "material_grade,sheet_thickness_mm\n4711,10,Cover,25,410,300,DC01,1.5\n"
        "4711,20,Base,25,420,310,DC01,2",
        "Cover 410 300 25; Base 420 310 25",
        materials=2,
    ),
    "erp camel case": Layout(
        "partName,qtyRequired,cutLengthMM,cutWidthMM,isRotatable,boardCode\n"
        "Top,1,1200,600,false,MDF18\nRib,6,560,80,true,MDF12",
        "Top 1200 600 1; Rib 560 80 6",
        materials=2,
        turns="ny",
    ),
    "glass order": Layout(
        "Mark,No. of panes,Pane width,Pane height,Glass spec\nW1,2,600,1150,4mm float\n"
        "W2,3,450,900,6.4 laminated",
        "W1 1150 600 2; W2 900 450 3",
        materials=2,
    ),
    "german glass": Layout(
        "Pos.;Stck.;Glasbreite [cm];Glashöhe [cm];Glasart\n1;2;60,5;115;Float 4\n2;1;45;90;ESG 6",
        "1 115 60.5 2; 2 90 45 1",
        "cm",
        materials=2,
    ),
    "sheet metal blanks": Layout(
        "Drawing No,Flat X,Flat Y,Gauge,Off\nBR-100,85.4,40,16,200\nBR-101,62,35.5,14,150",
        "BR-100 85.4 40 200; BR-101 62 35.5 150",
        materials=2,
    ),
    "sawn and planed": Layout(
        "Component\tNo.\tPlaned length\tPlaned width\tSawn length\tSawn width\n"
        "Stile\t2\t700\t60\t725\t66\nRail\t2\t380\t60\t405\t66\nPanel\t1\t590\t290\t600\t300",
        "Stile 725 66 2; Rail 405 66 2; Panel 600 300 1",
    ),
    "forum table": Layout(
        "| Piece | How many | Long side | Short side |\n|---|---|---|---|\n"
        "| Top | 1 | 1500 | 700 |\n| Leg panel | 2 | 720 | 650 |",
        "Top 1500 700 1; Leg panel 720 650 2",
    ),
    "forum lines": Layout(
        "Sides: 2 @ 720 x 560\nShelves: 3 @ 564 x 540\nBack: 1 @ 716 x 596",
        "Sides 720 560 2; Shelves 564 540 3; Back 716 596 1",
    ),
    "hash as quantity": Layout(
        "Part,#,L,W\nSide,2,900,300\nShelf,4,764,280\nTop,1,800,300",
        "Side 900 300 2; Shelf 764 280 4; Top 800 300 1",
    ),
    "german compounds": Layout(
        "Teilebezeichnung;Teileanzahl;Zuschnittlänge;Zuschnittbreite;Drehung erlaubt\n"
        "Seite;2;720;560;nein\nBoden;3;564;540;ja",
        "Seite 720 560 2; Boden 564 540 3",
        turns="ny",
    ),
    "french title unit": Layout(
        "Fiche de débit - cotes en centimètres;;;\nPièce;Nbre de pièces;Long.;Larg.\n"
        "Côté;2;180;35\nTablette;5;76,4;33",
        "Côté 180 35 2; Tablette 76.4 33 5",
        "cm",
    ),
    "spanish despiece": Layout(
        "Nombre de la pieza;Nº piezas;Largo (veta);Ancho (contraveta);Permitir giro\n"
        "Lateral;2;720;560;No\nBalda;3;564;540;Sí",
        "Lateral 720 560 2; Balda 564 540 3",
        turns="ny",
    ),
    "italian base and height": Layout(
        "Articolo;N. pezzi;Base;Altezza\nAnta;2;396;716\nFrontale;3;596;176",
        "Anta 716 396 2; Frontale 176 596 3",
    ),
    "swedish": Layout(
        "Benämning;Antal;Längd;Bredd;Tjocklek\nGavel;2;720;560;16\nRygg;1;716;596;4",
        "Gavel 720 560 2; Rygg 716 596 1",
        materials=2,
    ),
    "dutch saw list": Layout(
        "Zaaglijst kast (maten in mm)\nOnderdeel;Aantal stuks;Zaagmaat lengte;Zaagmaat breedte;"
        "Mag draaien\nZijde;2;2000;580;nee\nPlank;4;764;560;ja",
        "Zijde 2000 580 2; Plank 764 560 4",
        turns="ny",
    ),
    "russian basis": Layout(
        "Поз.;Наименование;Длина без кромки;Ширина без кромки;Кол-во, шт.;Не вращать\n"
        "1;Бок;718;559;2;да\n2;Полка;564;539;3;нет",
        "Бок 718 559 2; Полка 564 539 3",
        turns="ny",
    ),
    "locked rotation": Layout(
        "label,len,wid,pcs,lock_rotation\nDoor,716,396,2,1\nShelf,564,540,3,0",
        "Door 716 396 2; Shelf 564 540 3",
        turns="ny",
    ),
    "unit in a footer": Layout(
        "Part,Length,Width,Qty\nA,48,16,2\nB,30,15,4\n\nAll dimensions are in inches",
        "A 48 16 2; B 30 15 4",
        "in",
    ),
    "metres without a word": Layout(
        "Name;Length;Width;Qty\nWorktop;2,4;0,6;1\nSplashback;2,4;0,45;1",
        "Worktop 2.4 0.6 1; Splashback 2.4 0.45 1",
        "m",
        answers={"unit": "m"},
    ),
    "centimetres without a word": Layout(
        "Bezeichnung;Länge;Breite;Anzahl\nSeite;200;58;2\nFachboden;76,4;56;5",
        "Seite 200 58 2; Fachboden 76.4 56 5",
        "cm",
        answers={"unit": "cm"},
    ),
    "headers in the wrong order": Layout(
        "Name,Length,Width,Qty\nSide,720,2,560\nShelf,564,3,540",
        "Side 720 560 2; Shelf 564 540 3",
        answers={"column": ["3=quantity", "4=width"]},
    ),
    "per unit and in all": Layout(
        "Part,Length,Width,Qty per unit,Total qty\nSide,720,560,2,12\nShelf,564,540,1,6",
        "Side 720 560 12; Shelf 564 540 6",
    ),
    "numbered dimensions": Layout(
        "Item,Dim 1,Dim 2,Req'd\nLid,840,420,1\nEnd,400,260,2",
        "Lid 840 420 1; End 400 260 2",
    ),
    "both units side by side": Layout(
        "Part,Qty,Length (in),Width (in),Length (mm),Width (mm)\nSide,2,30,12,762,304.8\n"
        "Top,1,25,12.5,635,317.5",
        "Side 30 12 2; Top 25 12.5 1",
        "in",
    ),
    "aligned with spaces": Layout(
        "Part         Qty   Length   Width\nLeft side    2     720      560\n"
        "Fixed shelf  3     564      540",
        "Left side 720 560 2; Fixed shelf 564 540 3",
    ),
    "nesting export": Layout(
        "PART_NAME|QTY_TO_CUT|SIZE_X|SIZE_Y|THK|MAT_CODE|ROT_ALLOWED|CUT_PERIMETER\n"
        "Lid|40|310|220|2|S235|1|1060\nWeb|80|500|90|3|S235|0|1180",
        "Lid 310 220 40; Web 500 90 80",
        materials=2,
        turns="yn",
    ),
    "groups over two rows": Layout(
        "Part,Qty,Finished,,Rough,\n,,L,W,L,W\nStile,2,700,60,720,65\nPanel,1,590,290,600,300",
        "Stile 720 65 2; Panel 600 300 1",
    ),
    "job sheet": Layout(
        "Customer:;Lind;;\nSheet length;280;Sheet width;207\nUnits:;cm;;\n;;;\n"
        "Description;Pcs.;Along grain;Across grain\nSide;2;72;56\nFront;3;17,6;59,6",
        "Side 72 56 2; Front 17.6 59.6 3",
        "cm",
    ),
    "part beside its sheet": Layout(
        "part_id,part_length,part_width,part_count,stock_length,stock_width\n"
        "A1,600,400,3,2440,1220\nA2,300,200,5,2440,1220",
        "A1 600 400 3; A2 300 200 5",
    ),
    "part beside its cabinet": Layout(
        "Cabinet name,Cabinet width,Cabinet height,Part name,Part height,Part width,Number\n"
        "Base,600,720,Side,720,560,2\nBase,600,720,Shelf,564,540,1",
        "Side 720 560 2; Shelf 564 540 1",
    ),
    "typed in inches": Layout(
        'Cut list for the bookcase\n- (2) sides 72" x 11 1/4"\n- (5) shelves 30 1/2" x 11"\n'
        '- 1 back 72" x 32"',
        "sides 72 11.25 2; shelves 30.5 11 5; back 72 32 1",
        "in",
    ),
    "typed in German": Layout(
        "2x Seite 720x560\n3 Stk. Boden 564x540\n1x 716x596 Rückwand",
        "Seite 720 560 2; Boden 564 540 3; Rückwand 716 596 1",
    ),
    "hungarian": Layout(
        "Megnevezés;Hossz (szálirány);Szélesség;Db;Forgatható\nOldal;720;560;2;nem\n"
        "Polc;564;540;3;igen",
        "Oldal 720 560 2; Polc 564 540 3",
        turns="ny",
    ),
    "chinese": Layout(
        "部件名称,成品长,成品宽,开料长,开料宽,数量\n侧板,720,560,718,559,2\n层板,564,540,564,539,3",
        "侧板 718 559 2; 层板 564 539 3",
    ),
    "polish order form": Layout(
        "Lp.;Nazwa formatki;Wymiar A [mm];Wymiar B [mm];Ilość formatek;Czy obracać?\n"
        "1;Bok;720;560;2;nie\n2;Półka;564;540;3;tak",
        "Bok 720 560 2; Półka 564 540 3",
        turns="ny",
    ),
    "glazing schedule": Layout(
        "Window ref,Location,Opening W,Opening H,Glass W,Glass H,No. off\n"
        "W1,Hall,610,1160,600,1150,2\nW2,Bath,460,910,450,900,1",
        "W1 1150 600 2; W2 900 450 1",
    ),
    "inch marks in headers": Layout(
        'Qty.\tWhat\tT"\tW"\tL"\tGrain matters?\n2\tEnd\t.75\t15\t40\tyes\n'
        "3\tCleat\t.75\t2\t14\tno",
        "End 40 15 2; Cleat 14 2 3",
        "in",
        turns="ny",
    ),
    "size with its unit": Layout(
        "Item name;Cut size (W x H, cm);Number needed\nMirror;60 x 90;2\nShelf;12,5 x 50;4",
        "Mirror 90 60 2; Shelf 50 12.5 4",
        "cm",
    ),
    "an unknown stage": Layout(
        "Name,Qty,Length,Width,Moulder length,Moulder width\nRail,4,600,70,625,74\n"
        "Stile,4,900,70,925,74",
        "Rail 625 74 4; Stile 925 74 4",
        answers={"column": ["5=length", "6=width"]},
    ),
    "an unknown language": Layout(
        "Nimetus;Pikkus;Laius;Kogus\nKülg;720;560;2\nRiiul;564;540;3",
        "Külg 720 560 2; Riiul 564 540 3",
        answers={"column": ["2=length", "3=width", "4=quantity"]},
    ),
}
