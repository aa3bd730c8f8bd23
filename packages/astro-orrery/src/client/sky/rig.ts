import { type Fit, HOME_POSE, type Pose } from './camera.ts';
import { approach, homeFrom, travelling } from './pose.ts';

const TRIP_MS = 1300;

/** Where the last sky's camera was. A router that makes a new element for each page still gets a flight. */
let lastPose: Pose | undefined;

/** The camera's pose over time. It rests where the page puts it, until the reader moves it. */
export function createRig() {
  let pose: Pose = HOME_POSE;
  let goal = pose;
  let trip: { from: Pose; elapsedMs: number } | undefined;
  let isResting = true;
  return {
    get goal() {
      return goal;
    },
    get isResting() {
      return isResting;
    },
    get isHome() {
      const home = homeFrom(goal);
      return (Object.keys(home) as (keyof Pose)[]).every((key) => goal[key] === home[key]);
    },
    /** With `flies`, it goes there from where the camera last was. Otherwise a flight under way only changes course. */
    rest(at: Pose, flies: boolean): void {
      if (flies && lastPose) trip = { from: { ...lastPose, yaw: lastPose.yaw - homeFrom(lastPose).yaw }, elapsedMs: 0 };
      [goal, isResting] = [at, true];
      pose = trip?.from ?? at;
    },
    move(change: (pose: Pose) => Pose, isEased: boolean): void {
      goal = change(isEased ? goal : { ...pose, depth: goal.depth });
      if (!isEased) pose = goal;
      trip = undefined;
      isResting = this.isHome;
    },
    /** Returns `goal` itself once it is there. */
    step(elapsedMs: number, fit: Fit): Pose {
      if (trip) {
        trip.elapsedMs += elapsedMs;
        pose = travelling(trip.from, goal, trip.elapsedMs / TRIP_MS, fit);
        if (pose === goal) trip = undefined;
      } else if (pose !== goal) pose = approach(pose, goal, elapsedMs);
      lastPose = pose;
      return pose;
    },
  };
}
