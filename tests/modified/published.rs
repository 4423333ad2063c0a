//! Figures worked out by others. docs/model.md has the citations.

use sehidup::ReserveMethod::*;
use sehidup::Sex;

use super::*;

#[test]
fn a_couples_endowment_by_net_level_zillmer_and_full_preliminary_term() {
    let couple = request(&[35, 35], endowment(1e8, 10), json!({}), tmi4(0.06));
    let figures = [
        (NetLevel, [7_543_853.0, 42_570_076.0]),
        (Zillmer, [5_232_450.0, 41_134_327.0]),
        (FullPreliminaryTerm, [0.0, 37_884_147.0]),
    ];
    for (method, [first, fifth]) in figures {
        assert_near(while_all_live(&by(method, &couple), 1), first, 0.5);
        assert_near(while_all_live(&by(method, &couple), 5), fifth, 0.5);
    }
}

/// With ten premiums, the Commissioners method is the same.
#[test]
fn chandra_widana_and_wijayakusuma_by_illinois() {
    let couple = request(&[33, 29], endowment(1.13e9, 15), json!({ "years": 10 }), tmi4(0.035));
    for method in [Illinois, Commissioners] {
        assert_near(while_all_live(&by(method, &couple), 1), 62_902_458.0, 0.5);
        assert_near(while_all_live(&by(method, &couple), 15), 1.13e9, 0.5);
    }
}

/// Their premiums have ended by year 5, so these hold the method only to its return to the net reserve.
#[test]
fn oktaviani_alwi_and_sauddin_by_new_jersey() {
    let figures = [(25, 5_376_856.82), (30, 5_388_103.39), (35, 5_410_332.27), (40, 5_449_476.43), (45, 5_511_600.89)];
    let basis = json!({ "mortality": { "kind": "table", "id": "tmi3-2011" }, "interest": 0.0425 });
    for (age, reserve) in figures {
        let mut woman = request(&[age], endowment(1e7, 20), json!({ "years": 5 }), basis.clone());
        woman.lives[0].sex = Sex::Female;
        assert_near(while_all_live(&by(NewJersey, &woman), 5), reserve, 0.5);
    }
}

/// The Commissioners 1941 Standard Ordinary table from age 30, per 100,000.
const CSO_1941: [u32; 70] = [
    356, 373, 392, 412, 435, 459, 486, 515, 546, 581, 618, 659, 703, 751, 804, 861, 923, 991, 1064, 1145, 1232, 1327,
    1430, 1543, 1665, 1798, 1943, 2100, 2271, 2457, 2659, 2878, 3118, 3376, 3658, 3964, 4296, 4656, 5046, 5470, 5930,
    6427, 6966, 7550, 8181, 8864, 9602, 10399, 11259, 12186, 13185, 14260, 15416, 16657, 17988, 19413, 20937, 22563,
    24300, 26144, 28099, 30173, 32364, 34666, 37100, 39621, 44719, 54826, 72467, 100_000,
];

/// The example's P, P₃₀ and C₃₀/D₃₀ come from rounded commutation columns, good to five digits.
#[test]
fn the_worked_example_of_the_canadian_method() {
    let rates = CSO_1941.map(|rate| f64::from(rate) / 1e5).to_vec();
    let basis = json!({ "mortality": { "kind": "rates", "firstAge": 30, "unisex": rates }, "interest": 0.025 });
    let canadian = by(Canadian, &request(&[30], endowment(2e6, 15), json!({ "years": 10 }), basis));
    let (net, taken) = (158_687.092_9, 34_434.334_07 - 2e6 * 0.003_473_584_359);
    assert_near(canadian.first_year_premium, net - taken, 1e-5 * net);
    assert_near(canadian.renewal_premium, net + taken / 7.815_114_83, 1e-5 * net);
}
