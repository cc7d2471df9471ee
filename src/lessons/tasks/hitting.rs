//! Hitting sets that are picked by hand.

use super::verdict::{Verdict, at_most, without};
use crate::error::Error;
use crate::geometry::{Direction, ObjectId, PointId};
use crate::lessons::Board;

/// Some objects, to be hit as cheaply as `cheapest` does.
pub struct Goal {
    objects: Vec<ObjectId>,
    /// For a repair, the points of its block.
    allowed: Option<Vec<PointId>>,
    pub(super) cheapest: Vec<PointId>,
}

impl Goal {
    pub(super) fn everything(board: &Board) -> Result<Self, Error> {
        let cheapest = board.optimum()?.to_vec();
        Ok(Self { objects: board.incidence.objects().collect(), allowed: None, cheapest })
    }

    pub(super) fn along(board: &Board, direction: Direction) -> Self {
        let incidence = board.incidence;
        let segments =
            incidence.segments().filter(|&s| incidence.direction_of(s) == Some(direction));
        let objects = segments.map(|segment| incidence.object_of[segment]).collect();
        Self { objects, allowed: None, cheapest: board.cheapest_along(direction) }
    }

    pub(super) fn repair(board: &Board, point: PointId) -> Result<Self, Error> {
        let (incidence, block) = (board.incidence, board.block_of(point)?);
        let inside = incidence.segments().filter(|&segment| {
            board.run.plan.chosen[segment] && block.slots.contains(incidence.spans[segment].slots)
        });
        Ok(Self {
            objects: inside.map(|segment| incidence.object_of[segment]).collect(),
            allowed: Some(board.points_in(block).to_vec()),
            cheapest: block.repair.clone(),
        })
    }

    pub(super) fn judge(&self, board: &Board, answer: &[PointId]) -> Verdict {
        let outside = self.allowed.as_ref().map(|allowed| without(answer, allowed));
        if let Some(outside) = outside.filter(|outside| !outside.is_empty()) {
            return Verdict::new("outside-block").at(board, &outside);
        }
        if let Some(verdict) = missed(board, &self.objects, answer) {
            return verdict;
        }
        let cost = |points: &[PointId]| board.incidence.cost(points);
        let is_spare = |&&point: &&PointId| {
            cost(&[point]) > 0.0
                && missed(board, &self.objects, &without(answer, &[point])).is_none()
        };
        let verdict = if at_most(cost(answer), cost(&self.cheapest)) {
            Verdict::right()
        } else if let Some(&spare) = answer.iter().find(is_spare) {
            Verdict::new("spare").at(board, &[spare]).number("saving", cost(&[spare]))
        } else {
            let (out, into) = self.best_trade(board, answer);
            Verdict::new("dearer")
                .at(board, &out)
                .number("out", cost(&out))
                .number("in", cost(&into))
        };
        verdict.number("yours", cost(answer))
    }

    /// Part of the answer, and the part of `cheapest` that does its work and saves the most.
    ///
    /// Points that share an object are traded together, so each such trade leaves everything hit.
    fn best_trade(&self, board: &Board, answer: &[PointId]) -> (Vec<PointId>, Vec<PointId>) {
        let incidence = board.incidence;
        let differs = |point: &PointId| answer.contains(point) != self.cheapest.contains(point);
        let mut group: Vec<_> = board.all_points().collect();
        for &object in &self.objects {
            let points = incidence.points_of(object);
            if points.clone().any(|point| answer.contains(&point) && !differs(&point)) {
                continue;
            }
            let joined: Vec<_> = points.filter(differs).map(|point| group[point]).collect();
            group.iter_mut().filter(|own| joined.contains(own)).for_each(|own| *own = joined[0]);
        }
        let trade = |leader: PointId| -> (Vec<_>, Vec<_>) {
            let members = board.all_points().filter(|&point| group[point] == leader);
            members.filter(differs).partition(|point| answer.contains(point))
        };
        let saving = |(out, into): &(Vec<_>, Vec<_>)| incidence.cost(out) - incidence.cost(into);
        let trades = board.all_points().map(trade);
        trades.max_by(|a, b| saving(a).total_cmp(&saving(b))).unwrap_or_default()
    }
}

pub(super) fn any(board: &Board, answer: &[PointId]) -> Verdict {
    let objects: Vec<_> = board.incidence.objects().collect();
    let verdict = missed(board, &objects, answer).unwrap_or_else(Verdict::right);
    verdict.number("yours", board.incidence.cost(answer))
}

/// Points out every unhit object, and names the first.
fn missed(board: &Board, objects: &[ObjectId], answer: &[PointId]) -> Option<Verdict> {
    let incidence = board.incidence;
    let mut unhit = incidence.missed_by(answer);
    unhit.retain(|object| objects.contains(object));
    let segments: Vec<_> = unhit.iter().flat_map(|&o| incidence.members(o)).copied().collect();
    let verdict = Verdict::new(if unhit.len() == 1 { "missed" } else { "missed-several" });
    let verdict = verdict.on(board, *segments.first()?).number("unhit", unhit.len() as f64);
    Some(Verdict { segments, ..verdict })
}
