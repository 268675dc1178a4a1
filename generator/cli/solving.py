"""The calculator."""

from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

from generator.cli import options
from generator.cli.terminal import Terminal, print_json, print_table


def solve(
    model: Annotated[str, Argument(help="parabolic, catenary, segmented or stiffened.")],
    givens: Annotated[
        list[str] | None, Argument(metavar="NAME=VALUE...", help='Such as span="20 m".')
    ] = None,
    table: Annotated[int | None, Option(metavar="N", help="List N stations along it.")] = None,
    figure: Annotated[Path | None, Option(metavar="FILE.svg", help="Draw it.")] = None,
    solution: Annotated[int, Option(metavar="N", help="Which one, where several fit.")] = 1,
    as_json: options.AsJson = False,
) -> None:
    """Solve a cable from any sufficient givens."""
    from generator.commands import solve as command

    calculation = command.solve_arguments(model, givens or [])
    values: dict[str, Any] = dict(calculation.values(solution))
    if table is not None:
        values["stations"] = command.station_values(calculation, solution, table)
    if figure:
        command.write_figure(model, calculation, solution, figure)
    if as_json:
        print_json(values)
    else:
        rows = command.quantity_rows(calculation, solution)
        print_table(("Quantity", "Value", "Unit", ""), rows, right=[1])
        if table is not None:
            print()
            header, stations = command.station_table(calculation, solution, table)
            print_table(header, stations, right=range(len(header)))
    if (count := len(calculation.solutions)) > 1:
        Terminal().note(
            f"Another solution exists: this is {solution} of {count}. "
            f"Select the next with --solution {solution % count + 1}."
        )
