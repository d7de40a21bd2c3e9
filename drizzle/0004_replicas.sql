CREATE TABLE `revised_prompts` (
	`agent` text NOT NULL,
	`variant` text NOT NULL,
	`revision` integer NOT NULL,
	PRIMARY KEY(`agent`, `variant`)
);
--> statement-breakpoint
CREATE INDEX `revised_prompts_by_revision` ON `revised_prompts` (`revision`);--> statement-breakpoint
CREATE TABLE `rate_windows` (
	`key` text PRIMARY KEY NOT NULL,
	`uses` integer NOT NULL,
	`ends` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `tier_calls` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`tier` text NOT NULL,
	`at` text NOT NULL,
	`tokens` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `tier_calls_by_tier` ON `tier_calls` (`tier`,`id`);--> statement-breakpoint
ALTER TABLE `test_runs` ADD `lease` text;--> statement-breakpoint
CREATE INDEX `test_runs_by_status` ON `test_runs` (`status`);--> statement-breakpoint
CREATE INDEX `changes_by_version` ON `changes` (`version_id`);--> statement-breakpoint
CREATE INDEX `prompts_by_owner` ON `prompt_index` (`owner`);--> statement-breakpoint
CREATE INDEX `prompts_by_model` ON `prompt_index` (`model_target`);--> statement-breakpoint
CREATE INDEX `releases_by_time` ON `releases` (`created`);--> statement-breakpoint
CREATE INDEX `versions_by_schema` ON `versions` (`schema_ref`,`agent`,`variant`);