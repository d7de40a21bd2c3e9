CREATE TABLE `audit_events` (
	`sequence` integer PRIMARY KEY NOT NULL,
	`at` text NOT NULL,
	`actor` text NOT NULL,
	`action` text NOT NULL,
	`subject` text NOT NULL,
	`summary` text NOT NULL,
	`details` text NOT NULL,
	`previous_hash` text NOT NULL,
	`hash` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `audit_by_subject` ON `audit_events` (`subject`);--> statement-breakpoint
CREATE INDEX `audit_by_action` ON `audit_events` (`action`);--> statement-breakpoint
CREATE TABLE `api_tokens` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`user_id` text NOT NULL,
	`name` text NOT NULL,
	`hash` text NOT NULL,
	`hint` text NOT NULL,
	`environment` text,
	`created` text NOT NULL,
	`expires` text,
	`last_used` text,
	`revoked` text,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `api_tokens_hash_unique` ON `api_tokens` (`hash`);--> statement-breakpoint
CREATE INDEX `api_tokens_by_user` ON `api_tokens` (`user_id`);--> statement-breakpoint
CREATE TABLE `credentials` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`provider_id` text NOT NULL,
	`account_id` text NOT NULL,
	`password` text,
	`access_token` text,
	`refresh_token` text,
	`id_token` text,
	`access_token_expires` integer,
	`refresh_token_expires` integer,
	`scope` text,
	`created` integer,
	`updated` integer,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `credentials_by_user` ON `credentials` (`user_id`);--> statement-breakpoint
CREATE UNIQUE INDEX `credentials_by_identity` ON `credentials` (`provider_id`,`account_id`);--> statement-breakpoint
CREATE TABLE `instance_values` (
	`name` text PRIMARY KEY NOT NULL,
	`value` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `sessions` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`token` text NOT NULL,
	`expires` integer NOT NULL,
	`ip_address` text,
	`user_agent` text,
	`created` integer,
	`updated` integer,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `sessions_token_unique` ON `sessions` (`token`);--> statement-breakpoint
CREATE INDEX `sessions_by_user` ON `sessions` (`user_id`);--> statement-breakpoint
CREATE TABLE `users` (
	`id` text PRIMARY KEY NOT NULL,
	`email` text NOT NULL,
	`name` text NOT NULL,
	`role` text NOT NULL,
	`disabled` integer DEFAULT false NOT NULL,
	`email_verified` integer DEFAULT true NOT NULL,
	`image` text,
	`created` integer,
	`updated` integer
);
--> statement-breakpoint
CREATE UNIQUE INDEX `users_email_unique` ON `users` (`email`);--> statement-breakpoint
CREATE TABLE `verifications` (
	`id` text PRIMARY KEY NOT NULL,
	`identifier` text NOT NULL,
	`value` text NOT NULL,
	`expires` integer NOT NULL,
	`created` integer,
	`updated` integer
);
--> statement-breakpoint
CREATE INDEX `verifications_by_identifier` ON `verifications` (`identifier`);--> statement-breakpoint
CREATE TABLE `change_editors` (
	`change_id` integer NOT NULL,
	`user_id` text NOT NULL,
	PRIMARY KEY(`change_id`, `user_id`),
	FOREIGN KEY (`change_id`) REFERENCES `changes`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `changes` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`kind` text NOT NULL,
	`status` text NOT NULL,
	`agent` text NOT NULL,
	`variant` text NOT NULL,
	`target` text NOT NULL,
	`content` text NOT NULL,
	`version_id` integer,
	`author_id` text,
	`revision` integer NOT NULL,
	`updated_by` text,
	`created` text NOT NULL,
	`updated` text NOT NULL,
	FOREIGN KEY (`version_id`) REFERENCES `versions`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`author_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`updated_by`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `changes_by_prompt` ON `changes` (`agent`,`variant`);--> statement-breakpoint
CREATE INDEX `changes_by_status` ON `changes` (`status`);--> statement-breakpoint
CREATE TABLE `built_ins` (
	`agent` text NOT NULL,
	`variant` text NOT NULL,
	`version` text NOT NULL,
	PRIMARY KEY(`agent`, `variant`, `version`)
);
--> statement-breakpoint
CREATE TABLE `policies` (
	`environment` text PRIMARY KEY NOT NULL,
	`policy` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `release_grounds` (
	`release_id` integer PRIMARY KEY NOT NULL,
	`change_id` integer NOT NULL,
	`run_id` integer NOT NULL,
	`released_by` text NOT NULL,
	`approved_by` text NOT NULL,
	`self_reviewed` integer NOT NULL,
	`conditions` text NOT NULL,
	`fingerprint` text NOT NULL,
	`previous_version` text,
	FOREIGN KEY (`release_id`) REFERENCES `releases`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`change_id`) REFERENCES `changes`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`run_id`) REFERENCES `test_runs`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `release_grounds_change_id_unique` ON `release_grounds` (`change_id`);--> statement-breakpoint
CREATE TABLE `reviews` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`change_id` integer NOT NULL,
	`user_id` text NOT NULL,
	`decision` text NOT NULL,
	`comment` text NOT NULL,
	`fingerprint` text NOT NULL,
	`created` text NOT NULL,
	FOREIGN KEY (`change_id`) REFERENCES `changes`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `reviews_by_change` ON `reviews` (`change_id`);--> statement-breakpoint
CREATE TABLE `alerts` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`kind` text NOT NULL,
	`subject` text NOT NULL,
	`release_id` integer,
	`version` text,
	`environment` text,
	`message` text NOT NULL,
	`opened` text NOT NULL,
	`closed` text,
	`resolution` text,
	FOREIGN KEY (`release_id`) REFERENCES `releases`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `alerts_by_closed` ON `alerts` (`closed`);--> statement-breakpoint
CREATE TABLE `drift_states` (
	`release_id` integer PRIMARY KEY NOT NULL,
	`state` text NOT NULL,
	FOREIGN KEY (`release_id`) REFERENCES `releases`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `requests` (
	`id` integer PRIMARY KEY NOT NULL,
	`request_id` text NOT NULL,
	`at` text NOT NULL,
	`record` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `requests_by_request_id` ON `requests` (`request_id`);--> statement-breakpoint
CREATE INDEX `requests_by_time` ON `requests` (`at`);--> statement-breakpoint
CREATE TABLE `rollups` (
	`span` text NOT NULL,
	`traffic` text NOT NULL,
	`agent` text NOT NULL,
	`variant` text NOT NULL,
	`version` text NOT NULL,
	`environment` text NOT NULL,
	`start` text NOT NULL,
	`requests` integer NOT NULL,
	`judged` integer NOT NULL,
	`failed` integer NOT NULL,
	`cost_usd` real NOT NULL,
	`tally` text NOT NULL,
	PRIMARY KEY(`span`, `traffic`, `agent`, `variant`, `start`, `version`, `environment`)
);
--> statement-breakpoint
CREATE INDEX `rollups_by_time` ON `rollups` (`span`,`start`);--> statement-breakpoint
CREATE TABLE `library_revision` (
	`id` integer PRIMARY KEY NOT NULL,
	`revision` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `prompt_index` (
	`agent` text NOT NULL,
	`variant` text NOT NULL,
	`owner` text NOT NULL,
	`model_target` text NOT NULL,
	`search_text` text NOT NULL,
	PRIMARY KEY(`agent`, `variant`)
);
--> statement-breakpoint
CREATE TABLE `releases` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`version_id` integer NOT NULL,
	`environment` text NOT NULL,
	`kind` text NOT NULL,
	`created` text NOT NULL,
	FOREIGN KEY (`version_id`) REFERENCES `versions`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `releases_by_version` ON `releases` (`version_id`);--> statement-breakpoint
CREATE TABLE `rollbacks` (
	`release_id` integer PRIMARY KEY NOT NULL,
	`reason` text NOT NULL,
	`rolled_back_by` text NOT NULL,
	`created` text NOT NULL,
	FOREIGN KEY (`release_id`) REFERENCES `releases`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `schemas` (
	`name` text PRIMARY KEY NOT NULL,
	`schema` text NOT NULL,
	`created` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `versions` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`agent` text NOT NULL,
	`variant` text NOT NULL,
	`version` text NOT NULL,
	`system` text NOT NULL,
	`user_template` text NOT NULL,
	`examples` text NOT NULL,
	`input_schema` text,
	`schema_ref` text,
	`enforcement` text NOT NULL,
	`max_output_tokens` integer NOT NULL,
	`token_budget` integer NOT NULL,
	`model_target` text NOT NULL,
	`owner` text NOT NULL,
	`changelog` text NOT NULL,
	`created` text NOT NULL,
	`last_tested` text,
	`deprecated` text,
	FOREIGN KEY (`schema_ref`) REFERENCES `schemas`(`name`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `versions_agent_variant_version_unique` ON `versions` (`agent`,`variant`,`version`);--> statement-breakpoint
CREATE TABLE `suites` (
	`agent` text NOT NULL,
	`variant` text NOT NULL,
	`revision` integer NOT NULL,
	`case_hashes` text NOT NULL,
	`hash` text NOT NULL,
	`saved_by` text NOT NULL,
	`saved` text NOT NULL,
	PRIMARY KEY(`agent`, `variant`, `revision`)
);
--> statement-breakpoint
CREATE TABLE `test_cases` (
	`hash` text PRIMARY KEY NOT NULL,
	`content` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `test_results` (
	`run_id` integer NOT NULL,
	`position` integer NOT NULL,
	`case_hash` text NOT NULL,
	`outcome` text NOT NULL,
	`comparison` text,
	`trials` text NOT NULL,
	`baseline_trials` text NOT NULL,
	PRIMARY KEY(`run_id`, `position`),
	FOREIGN KEY (`run_id`) REFERENCES `test_runs`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`case_hash`) REFERENCES `test_cases`(`hash`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `test_runs` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`agent` text NOT NULL,
	`variant` text NOT NULL,
	`version` text NOT NULL,
	`change_id` integer,
	`version_id` integer,
	`fingerprint` text NOT NULL,
	`suite_revision` integer NOT NULL,
	`evidence` text NOT NULL,
	`tier` text,
	`repeats` integer NOT NULL,
	`baseline_version` text,
	`baseline_tier` text,
	`status` text NOT NULL,
	`total` integer NOT NULL,
	`score` text NOT NULL,
	`started_by` text NOT NULL,
	`started` text NOT NULL,
	`finished` text,
	FOREIGN KEY (`change_id`) REFERENCES `changes`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`version_id`) REFERENCES `versions`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`started_by`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `test_runs_by_change` ON `test_runs` (`change_id`);--> statement-breakpoint
CREATE INDEX `test_runs_by_prompt` ON `test_runs` (`agent`,`variant`);