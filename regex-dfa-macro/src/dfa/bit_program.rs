//! The code for a bit-parallel program.

use regex_dfa_compiler::Bytes;
use regex_dfa_compiler::dfa::{BitProgram, Coverage, Mask, Operation, Plan};

use crate::emit::{Code, byte_set, emit};

fn carries(program: &BitProgram) -> Vec<usize> {
    let has_carry = |&index: &usize| {
        let operation = &program.operations[index];
        matches!(operation, Operation::Advance(..)) || operation.repeated().is_some()
    };
    (0..program.operations.len()).filter(has_carry).collect()
}

fn classes(program: &BitProgram) -> Vec<&Bytes> {
    program.operations.iter().filter_map(Operation::class).collect()
}

/// The call that runs `program`.
pub(super) fn call(program: &BitProgram) -> String {
    format!("rt::bit_parallel::<Pattern, {}, {}>(input)", classes(program).len(), carries(program).len())
}

fn print_head(code: &mut Code, program: &BitProgram, carries: &[usize], plan: &Plan) {
    let (count, ascii_only) = (carries.len(), plan.coverage == Coverage::Ascii);
    let class_count = classes(program).len();
    let sets: String = classes(program)
        .iter()
        .map(|bytes| byte_set(&plan.coverage.bytes_of(bytes).ranges()) + ",\n")
        .collect();
    let alive: Vec<_> = (0..count).filter(|&carry| program.follows_match[carries[carry]]).collect();
    emit!(
        code,
        "impl rt::BitProgram<{class_count}, {count}> for Pattern {{
        const CLASSES: &'static [rt::ByteSet; {class_count}] = &[
        {sets}];
        const FIRST: (u8, u8) = ({}, {});
        const ASCII_ONLY: bool = {ascii_only};
        const SHORTEST: usize = {};
        const LONGEST: usize = {};
        const ALIVE: &'static [usize] = &{alive:?};",
        program.first.iter().next().unwrap_or(0),
        program.first.iter().last().unwrap_or(0),
        plan.lengths.least,
        program.longest.map_or("usize::MAX".into(), |most| most.to_string()),
    );
    if let Some((_, set)) = &program.skipped {
        emit!(
            code,
            "const SKIPPED: rt::Option<&'static rt::ByteSet> = rt::Option::Some(&{});",
            byte_set(&set.ranges())
        );
    }
    if let Some(condenser) = &plan.condenser {
        let condenser = code.value("CONDENSER", condenser);
        emit!(code, "const CONDENSER: rt::Option<rt::Condenser<'static>> = rt::Option::Some({condenser});");
        let names = |bytes: &&Bytes| (0..16).map(|name| u16::from(bytes.has(0x80 + name)) << name).sum();
        let names: Vec<u16> = classes(program).iter().map(names).collect();
        emit!(code, "const NAMES: &'static [u16; {class_count}] = &{names:?};");
    }
    emit!(
        code,
        "\n#[inline(always)]\nfn ends(bits: &mut rt::Bits<'_, {count}>, classes: &[u64; {class_count}]) -> u64 {{"
    );
}

pub(super) fn print(code: &mut Code, program: &BitProgram, plan: &Plan) {
    let (carries, classes) = (carries(program), classes(program));
    emit!(code, "\nstruct Pattern;\n");
    print_head(code, program, &carries, plan);
    // What describes the text comes first, which keeps it out of the loops.
    for follows_match in [false, true] {
        for (index, operation) in program.operations.iter().enumerate() {
            if program.follows_match[index] == follows_match {
                print_operation(code, Mask(index), operation, &carries, &classes);
            }
        }
    }
    if let Some((Mask(skipped), _)) = program.skipped {
        emit!(code, "bits.note_skipped(m{skipped});");
    }
    let short = if plan.coverage == Coverage::Ascii {
        ""
    } else {
        "\n#[inline(never)]\nfn small_machine(input: &[u8]) -> bool {\n rt::small_machine(&MACHINE, input)\n }\n"
    };
    emit!(
        code,
        "m{}\n }}\n\n fn machine(input: &[u8]) -> bool {{\n run_machine(input)\n }}\n{short}}}",
        program.result.0
    );
}

fn print_operation(
    code: &mut Code,
    Mask(this): Mask,
    operation: &Operation,
    carries: &[usize],
    classes: &[&Bytes],
) {
    let carry = carries.partition_point(|&other| other < this);
    let value = match operation {
        Operation::Start => "bits.start()".into(),
        Operation::Class(bytes) => {
            format!("classes[{}]", classes.iter().take_while(|&&known| *known != **bytes).count())
        }
        Operation::And(Mask(a), Mask(b)) => format!("m{a} & m{b}"),
        Operation::Or(Mask(a), Mask(b)) => format!("m{a} | m{b}"),
        Operation::Without(Mask(a), Mask(b)) => format!("m{a} & !m{b}"),
        Operation::Advance(Mask(offsets), distance) => {
            format!("bits.advance({carry}, m{offsets}, {distance})")
        }
        Operation::Run(Mask(offsets), Mask(class)) => format!("bits.run({carry}, m{offsets}, m{class})"),
        Operation::Pass(Mask(entries), Mask(class)) => format!("bits.pass({carry}, m{entries}, m{class})"),
        Operation::StepAndPass(Mask(firsts), Mask(class)) => {
            format!("bits.pass({carry}, m{firsts}, m{class} | m{firsts})")
        }
        Operation::Loop(Mask(entries)) => {
            return emit!(code, "let mut m{this} = m{entries};\n let ends = loop {{");
        }
        Operation::Until(Mask(open), Mask(ends), Mask(starts)) => {
            emit!(code, "if !bits.grow(&mut m{open}, m{ends} & m{starts}) {{\n break m{ends};\n }}\n }};");
            "ends".into()
        }
    };
    emit!(code, "let m{this} = {value};");
}
