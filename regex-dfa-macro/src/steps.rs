//! Steps as code. Rust has no `goto`: a jump forward leaves a block, and one backward starts the loop again.

use regex_dfa_tables::dfa::{FixedRun, Layer};
use regex_dfa_tables::steps::{Step, Steps};

use crate::emit::{Code, byte_string, emit};

/// Prints the unit struct `name`, which is a `Walk`.
pub(crate) fn print(code: &mut Code, name: &str, steps: &Steps<'_>) {
    let (backtracks, resumed) = (steps.backtrack(), resumed(steps));
    let mut labels: Vec<_> = steps.list.iter().filter_map(target).chain(resumed.iter().copied()).collect();
    labels.sort_unstable();
    labels.dedup();

    let (classes, stop_sets) =
        (code.value("CLASSES", &steps.classes), code.value("STOP_SETS", &steps.stop_sets));
    emit!(
        code,
        "\n#[derive(Clone, Copy)]
        struct {name};

        impl rt::StopSets for {name} {{
        #[inline(always)]
        fn get(&self) -> &[rt::ByteSet] {{
        const {{ {stop_sets} }}
        }}
        }}

        impl rt::Walk for {name} {{
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn walk<const N: usize>(self, walker: &mut rt::Walker<'_, Self>, fields: &mut rt::Fields<N, impl rt::Log>) -> rt::Result<bool, rt::GaveUp> {{
        let classes: &[rt::Class] = const {{ {classes} }};
        let _ = (classes, &fields);"
    );
    if backtracks {
        emit!(code, "let mut choices = <rt::Choices as rt::Default>::default();");
    }
    emit!(code, "let mut next = u32::MAX;\n'walk: loop {{\n'fail: {{");
    labels.iter().rev().for_each(|label| emit!(code, "'step_{label}: {{"));
    let entries: String = resumed.iter().map(|step| format!("{step} => break 'step_{step},\n")).collect();
    emit!(code, "match next {{\n{entries}_ => {{}}\n}}");
    for (index, step) in (0..).zip(steps.list) {
        if labels.contains(&index) {
            emit!(code, "}}");
        }
        let statement = statement(code, index, *step, steps);
        emit!(code, "{statement}");
    }
    let failure = match backtracks {
        true => {
            "let rt::Option::Some(step) = choices.backtrack(walker, fields)? else { return rt::Result::Ok(false) };\nnext = step;"
        }
        false => "return rt::Result::Ok(false);",
    };
    emit!(code, "}}\n{failure}\n}}\n}}\n}}");
}

fn target(step: &Step) -> Option<u32> {
    if let Step::Unless { to, .. } | Step::Jump { to } = *step { Some(to) } else { None }
}

/// The steps that are reached from later ones.
fn resumed(steps: &Steps<'_>) -> Vec<u32> {
    let resumed = (0..).zip(steps.list).filter_map(|(index, step)| match *step {
        Step::Fork { to } => Some(to),
        Step::Jump { to } if to <= index => Some(to),
        Step::Retreat { .. } | Step::Advance { .. } => Some(index),
        _ => None,
    });
    let mut resumed: Vec<_> = resumed.collect();
    resumed.sort_unstable();
    resumed.dedup();
    resumed
}

fn statement(code: &mut Code, index: u32, step: Step, steps: &Steps<'_>) -> String {
    let test = match step {
        Step::Row { start, len, is_partial } => {
            let [low, high] = [steps.low, steps.high].map(|bounds| &bounds[start as usize..][..len as usize]);
            if low == high {
                format!("walker.text({}, {is_partial})?", byte_string(low))
            } else {
                let layers = &[Layer { low, high }];
                let row = FixedRun { len: low.len(), field_ends: u64::MAX >> (64 - len), layers };
                format!("walker.row(&const {{ {} }}, {is_partial})?", code.value("ROW", &row))
            }
        }
        Step::Run { class, least, most } => format!("walker.run(&classes[{class}], {least}, {most})?"),
        Step::Retreat { skipped, may_end } => {
            format!("choices.retreat(walker, {index}, &classes[{skipped}], {may_end})")
        }
        Step::Assert { condition, is_partial } => format!("walker.assert({condition:#x}, {is_partial})?"),
        Step::End => "walker.is_at_end()".into(),
        Step::Advance { class, skipped, most } => {
            return format!(
                "choices.advance(walker, {index}, [&classes[{class}], &classes[{skipped}]], {most})?;"
            );
        }
        Step::Unless { class, may_end, to } => {
            return format!("if !walker.sees(&classes[{class}], {may_end})? {{ break 'step_{to}; }}");
        }
        Step::Fork { to } => return format!("choices.fork(walker, {to});"),
        Step::Jump { to } if to <= index => return format!("next = {to};\ncontinue 'walk;"),
        Step::Jump { to } => return format!("break 'step_{to};"),
        Step::Save { slot, back, is_undone: true } => {
            return format!("choices.save(fields, {slot}, walker.offset({back}));");
        }
        Step::Save { slot, back, .. } => return format!("fields.save({slot}, walker.offset({back}));"),
        // Where no step can fail, rustc would warn of the code after a plain `return`.
        Step::Accept => return "if true { return rt::Result::Ok(true); }".into(),
    };
    format!("if !{test} {{ break 'fail; }}")
}
