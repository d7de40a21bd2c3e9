CREATE TABLE `review_requests` (
	`change_id` integer PRIMARY KEY NOT NULL,
	`look_at` text,
	`fingerprints` text NOT NULL,
	FOREIGN KEY (`change_id`) REFERENCES `changes`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `review_requests_by_look` ON `review_requests` (`look_at`);--> statement-breakpoint
CREATE TABLE `webhook_deliveries` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`webhook_id` integer NOT NULL,
	`message_id` text NOT NULL,
	`message` text NOT NULL,
	`status` text NOT NULL,
	`attempts` text NOT NULL,
	`failures` integer NOT NULL,
	`next_attempt` text,
	`claimed_until` text,
	`created` text NOT NULL,
	FOREIGN KEY (`webhook_id`) REFERENCES `webhooks`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `webhook_deliveries_by_webhook` ON `webhook_deliveries` (`webhook_id`,`id`);--> statement-breakpoint
CREATE INDEX `webhook_deliveries_by_next_attempt` ON `webhook_deliveries` (`next_attempt`);--> statement-breakpoint
CREATE TABLE `webhooks` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`name` text NOT NULL,
	`url` text NOT NULL,
	`secret` text NOT NULL,
	`format` text NOT NULL,
	`events` text NOT NULL,
	`paused` integer NOT NULL,
	`after_event` integer NOT NULL,
	`created` text NOT NULL
);
