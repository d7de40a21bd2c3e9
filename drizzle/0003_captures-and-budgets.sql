CREATE TABLE `budgets` (
	`provider` text PRIMARY KEY NOT NULL,
	`daily_usd` real NOT NULL
);
--> statement-breakpoint
CREATE TABLE `daily_spend` (
	`provider` text NOT NULL,
	`day` text NOT NULL,
	`usd` real NOT NULL,
	PRIMARY KEY(`provider`, `day`)
);
--> statement-breakpoint
CREATE TABLE `reservations` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`provider` text NOT NULL,
	`day` text NOT NULL,
	`usd` real NOT NULL,
	`expires` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `capture_windows` (
	`agent` text NOT NULL,
	`variant` text NOT NULL,
	`started_by` text NOT NULL,
	`expires` text NOT NULL,
	PRIMARY KEY(`agent`, `variant`)
);
--> statement-breakpoint
CREATE TABLE `captures` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`agent` text NOT NULL,
	`variant` text NOT NULL,
	`request_id` text NOT NULL,
	`at` text NOT NULL,
	`version` text NOT NULL,
	`environment` text NOT NULL,
	`status` text NOT NULL,
	`failed_level` text NOT NULL,
	`has_input` integer NOT NULL,
	`in_suite` integer NOT NULL,
	`content` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `captures_by_prompt` ON `captures` (`agent`,`variant`);