"""Languages of which only the main headers are known. Written as in `languages`."""

from app.formats.lists.text.languages import Words

SCANDINAVIAN: Words = {
    "length": "längd, længde, lengde",
    "width": "bredd, bredde",
    "height": "höjd, højde, høyde",
    "depth": "djup, dybde",
    "thickness": "tjocklek, tykkelse",
    "quantity": "antal, antall",
    "material": "materiale",
    "name": "benämning, namn, navn, betegnelse | detalj, emne | beskrivning, beskrivelse",
    "can_rotate": "rotera, roter, rotere, roterbar",
    "grain": "fiberriktning, ådring, åreretning, fiberretning",
    "no": "nej, nei",
    "total": "totalt, summa, i alt",
}

FINNISH: Words = {
    "length": "pituus",
    "width": "leveys",
    "height": "korkeus",
    "thickness": "paksuus, vahvuus",
    "quantity": "määrä, kappalemäärä | kpl, lkm",
    "material": "materiaali",
    "name": "nimi, nimike | osa | kuvaus",
    "grain": "syysuunta",
    "yes": "kyllä",
    "no": "ei",
    "total": "yhteensä",
}

HUNGARIAN: Words = {
    "length": "hossz, hosszúság",
    "width": "szélesség",
    "height": "magasság",
    "thickness": "vastagság",
    "quantity": "darabszám, mennyiség | darab, db",
    "material": "anyag",
    "name": "megnevezés, név | alkatrész",
    "can_rotate": "forgatható, forgatás",
    "grain": "szálirány",
    "yes": "igen",
    "no": "nem",
    "total": "összesen",
}

ROMANIAN: Words = {
    "length": "lungime",
    "width": "lățime",
    "height": "înălțime",
    "thickness": "grosime",
    "quantity": "cantitate | bucăți, buc",
    "name": "denumire, nume | piesă, reper",
    "can_rotate": "rotire",
    "yes": "da",
    "no": "nu",
}

SLAVIC: Words = {  # Slovak, Slovene, Croatian, Serbian and Bulgarian
    "length": "dĺžka, dolžina, dužina, duljina, дължина, дужина",
    "width": "širina",
    "height": "višina, височина",
    "thickness": "hrúbka, debelina, debljina, дебелина",
    "quantity": "množstvo, količina | kom, komada, kos, брой",
    "material": "materijal",
    "name": "názov, naziv, име",
    "total": "spolu, skupaj, ukupno, общо",
}

GREEK: Words = {
    "length": "μήκος",
    "width": "πλάτος",
    "height": "ύψος",
    "thickness": "πάχος",
    "quantity": "ποσότητα | τεμάχια, τεμ",
    "material": "υλικό",
    "name": "όνομα | | περιγραφή",
    "total": "σύνολο",
}

INDONESIAN: Words = {
    "length": "panjang",
    "width": "lebar",
    "height": "tinggi",
    "thickness": "tebal",
    "quantity": "jumlah | jml",
    "material": "bahan",
    "name": "nama | komponen",
}

EAST_ASIAN: Words = {  # Chinese, Japanese and Korean
    "length": "长度, 長度, 長さ, 길이 | 长, 長, 縦, 세로",
    "width": "宽度, 寬度, 幅, 너비, 폭 | 宽, 寬, 巾, 横, 가로",
    "height": "高度, 高さ, 높이 | 高",
    "size": "尺寸, 寸法, サイズ",
    "thickness": "厚度, 厚さ, 厚み, 板厚, 두께 | 厚",
    "quantity": "数量, 數量, 枚数, 個数, 수량",
    "material": "材料, 材质, 材質, 재질",
    "name": "名称, 名稱, 品名, 部材名, 部品名, 이름, 품명 | 部件, 部材",
    "grain": "纹理, 木纹, 木目",
    "raw": "开料, 裁切",
    "final": "成品",
    "yes": "是, 有, あり",
    "no": "否, 无, なし",
    "total": "合计, 合計, 합계",
}

ALL = (SCANDINAVIAN, FINNISH, HUNGARIAN, ROMANIAN, SLAVIC, GREEK, INDONESIAN, EAST_ASIAN)
