BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('f4a9b2c7d1e6');
CREATE TABLE "assessments" (
	assessment_id VARCHAR(50) NOT NULL, 
	trace_id VARCHAR(50) NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	assessment_type VARCHAR(20) NOT NULL, 
	value TEXT NOT NULL, 
	error TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	source_type VARCHAR(50) NOT NULL, 
	source_id VARCHAR(250), 
	run_id VARCHAR(32), 
	span_id VARCHAR(50), 
	rationale TEXT, 
	overrides VARCHAR(50), 
	valid BOOLEAN NOT NULL, 
	assessment_metadata TEXT, 
	experiment_id INTEGER, 
	trace_timestamp_ms BIGINT, 
	aggregate_value FLOAT, 
	is_numeric_value BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT assessments_pk PRIMARY KEY (assessment_id), 
	CONSTRAINT fk_assessments_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE budget_policies (
	budget_policy_id VARCHAR(36) NOT NULL, 
	budget_unit VARCHAR(32) NOT NULL, 
	budget_amount FLOAT NOT NULL, 
	duration_unit VARCHAR(32) NOT NULL, 
	duration_value INTEGER NOT NULL, 
	target_scope VARCHAR(32) NOT NULL, 
	budget_action VARCHAR(32) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, target_value VARCHAR(255), 
	CONSTRAINT budget_policies_pk PRIMARY KEY (budget_policy_id)
);
CREATE TABLE "datasets" (
	dataset_uuid VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	digest VARCHAR(36) NOT NULL, 
	dataset_source_type VARCHAR(36) NOT NULL, 
	dataset_source TEXT NOT NULL, 
	dataset_schema TEXT, 
	dataset_profile TEXT, 
	CONSTRAINT dataset_pk PRIMARY KEY (experiment_id, name, digest), 
	CONSTRAINT fk_datasets_experiment_id_experiments FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE endpoint_bindings (
	endpoint_id VARCHAR(36) NOT NULL, 
	resource_type VARCHAR(50) NOT NULL, 
	resource_id VARCHAR(255) NOT NULL, 
	created_at BIGINT NOT NULL, 
	created_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), display_name VARCHAR(255), 
	CONSTRAINT endpoint_bindings_pk PRIMARY KEY (endpoint_id, resource_type, resource_id), 
	CONSTRAINT fk_endpoint_bindings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE endpoint_model_mappings (
	mapping_id VARCHAR(36) NOT NULL, 
	endpoint_id VARCHAR(36) NOT NULL, 
	model_definition_id VARCHAR(36) NOT NULL, 
	weight FLOAT NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, linkage_type VARCHAR(64) DEFAULT 'PRIMARY' NOT NULL, fallback_order INTEGER, 
	CONSTRAINT endpoint_model_mappings_pk PRIMARY KEY (mapping_id), 
	CONSTRAINT fk_endpoint_model_mappings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE, 
	CONSTRAINT fk_endpoint_model_mappings_model_definition_id FOREIGN KEY(model_definition_id) REFERENCES model_definitions (model_definition_id)
);
CREATE TABLE endpoint_tags (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	endpoint_id VARCHAR(36) NOT NULL, 
	CONSTRAINT endpoint_tag_pk PRIMARY KEY ("key", endpoint_id), 
	CONSTRAINT fk_endpoint_tags_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE "endpoints" (
	endpoint_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	routing_strategy VARCHAR(64), 
	fallback_config_json TEXT, 
	experiment_id INTEGER, 
	usage_tracking BOOLEAN DEFAULT '0' NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT endpoints_pk PRIMARY KEY (endpoint_id), 
	CONSTRAINT fk_endpoints_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE SET NULL, 
	CONSTRAINT uq_endpoints_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE entity_associations (
	association_id VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, 
	created_time BIGINT, 
	CONSTRAINT entity_associations_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
CREATE TABLE "evaluation_dataset_records" (
	dataset_record_id VARCHAR(36) NOT NULL, 
	dataset_id VARCHAR(36) NOT NULL, 
	inputs JSON NOT NULL, 
	expectations JSON, 
	tags JSON, 
	source JSON, 
	source_id VARCHAR(36), 
	source_type VARCHAR(255), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	input_hash VARCHAR(64) NOT NULL, outputs JSON, 
	CONSTRAINT evaluation_dataset_records_pk PRIMARY KEY (dataset_record_id), 
	CONSTRAINT fk_evaluation_dataset_records_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE, 
	CONSTRAINT unique_dataset_input UNIQUE (dataset_id, input_hash)
);
CREATE TABLE evaluation_dataset_tags (
	dataset_id VARCHAR(36) NOT NULL, 
	"key" VARCHAR(255) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT evaluation_dataset_tags_pk PRIMARY KEY (dataset_id, "key"), 
	CONSTRAINT fk_evaluation_dataset_tags_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE
);
CREATE TABLE "evaluation_datasets" (
	dataset_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	schema TEXT, 
	profile TEXT, 
	digest VARCHAR(64), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT evaluation_datasets_pk PRIMARY KEY (dataset_id)
);
CREATE TABLE "experiment_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	experiment_id INTEGER NOT NULL, 
	CONSTRAINT experiment_tag_pk PRIMARY KEY ("key", experiment_id), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
INSERT INTO "experiment_tags" VALUES('arptune.artifact_folder','mlruns/mine',1);
CREATE TABLE "experiments" (
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	artifact_location VARCHAR(256), 
	lifecycle_stage VARCHAR(32), 
	creation_time BIGINT, 
	last_update_time BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT experiment_pk PRIMARY KEY (experiment_id), 
	CONSTRAINT experiments_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT uq_experiments_workspace_name UNIQUE (workspace, name)
);
INSERT INTO "experiments" VALUES(0,'Default','file:///project/mlruns/0','active',1798125944311,1798125944311,'default');
INSERT INTO "experiments" VALUES(1,'mine','file:///project/mlruns/mine','active',1798125944324,1798125944324,'default');
CREATE TABLE guardrail_configs (
	endpoint_id VARCHAR(36) NOT NULL, 
	guardrail_id VARCHAR(36) NOT NULL, 
	execution_order INTEGER, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT guardrail_configs_pk PRIMARY KEY (endpoint_id, guardrail_id), 
	CONSTRAINT fk_guardrail_configs_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE, 
	CONSTRAINT fk_guardrail_configs_guardrail_id FOREIGN KEY(guardrail_id) REFERENCES guardrails (guardrail_id) ON DELETE CASCADE
);
CREATE TABLE guardrails (
	guardrail_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	stage VARCHAR(32) NOT NULL, 
	action VARCHAR(32) NOT NULL, 
	action_endpoint_id VARCHAR(36), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT guardrails_pk PRIMARY KEY (guardrail_id), 
	CONSTRAINT fk_guardrails_scorer_version FOREIGN KEY(scorer_id, scorer_version) REFERENCES scorer_versions (scorer_id, scorer_version), 
	CONSTRAINT fk_guardrails_action_endpoint_id FOREIGN KEY(action_endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE SET NULL
);
CREATE TABLE input_tags (
	input_uuid VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	value VARCHAR(500) NOT NULL, 
	CONSTRAINT input_tags_pk PRIMARY KEY (input_uuid, name)
);
CREATE TABLE inputs (
	input_uuid VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, step BIGINT DEFAULT '0' NOT NULL, 
	CONSTRAINT inputs_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
CREATE TABLE issue_categories (
	issue_id VARCHAR(36) NOT NULL, 
	category_hash VARCHAR(64) NOT NULL, 
	category TEXT NOT NULL, 
	CONSTRAINT issue_categories_pk PRIMARY KEY (issue_id, category_hash), 
	CONSTRAINT fk_issue_categories_issue_id FOREIGN KEY(issue_id) REFERENCES issues (issue_id) ON DELETE CASCADE
);
CREATE TABLE issues (
	issue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	description TEXT NOT NULL, 
	status VARCHAR(50) NOT NULL, 
	severity VARCHAR(50), 
	root_causes TEXT, 
	source_run_id VARCHAR(32), 
	categories TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	created_by VARCHAR(255), last_seen_timestamp BIGINT, last_updated_by VARCHAR(255), metadata TEXT, 
	CONSTRAINT issues_pk PRIMARY KEY (issue_id), 
	CONSTRAINT fk_issues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT fk_issues_source_run_id FOREIGN KEY(source_run_id) REFERENCES runs (run_uuid) ON DELETE SET NULL
);
CREATE TABLE job_locks (
	lock_key VARCHAR(255) NOT NULL, 
	job_id VARCHAR(36) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	CONSTRAINT job_locks_pk PRIMARY KEY (lock_key), 
	CONSTRAINT fk_job_locks_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE
);
CREATE TABLE "jobs" (
	id VARCHAR(36) NOT NULL, 
	creation_time BIGINT NOT NULL, 
	job_name VARCHAR(500) NOT NULL, 
	params TEXT NOT NULL, 
	timeout FLOAT, 
	status INTEGER NOT NULL, 
	result TEXT, 
	retry_count INTEGER NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, status_details JSON, creator VARCHAR(255), executor_backend VARCHAR(255), lease_expires_at BIGINT, status_message TEXT, progress JSON, progress_updated_at BIGINT, token_hash VARCHAR(64), scoped_permissions JSON, next_attempt_at BIGINT, 
	CONSTRAINT jobs_pk PRIMARY KEY (id)
);
CREATE TABLE label_schemas (
	schema_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	type VARCHAR(16) NOT NULL, 
	instruction TEXT, 
	enable_comment BOOLEAN DEFAULT '0' NOT NULL, 
	input_type VARCHAR(32) NOT NULL, 
	input_config TEXT NOT NULL, 
	created_by VARCHAR(255), 
	created_time BIGINT NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	is_default BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT label_schemas_pk PRIMARY KEY (schema_id), 
	CONSTRAINT fk_label_schemas_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT uq_label_schemas_exp_name UNIQUE (experiment_id, name)
);
CREATE TABLE "latest_metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT, 
	step BIGINT NOT NULL, 
	is_nan BOOLEAN NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT latest_metric_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid), 
	CHECK (is_nan IN (0, 1))
);
INSERT INTO "latest_metrics" VALUES('partial_score',-4.00340414997352489478e+00,1798125944248,0,0,'7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.16880138408024834015e+02,1798125944248,0,0,'7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "latest_metrics" VALUES('objective',3.16880138408024834015e+02,1798125944248,0,0,'7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',4.0,1798125944248,0,0,'7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125944248,0,0,'7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125944248,0,0,'7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125944248,0,0,'7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "latest_metrics" VALUES('seconds',2.6228809000713226851e-02,1798125944248,0,0,'7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',1.42154927656969576332e+01,1798125944248,0,0,'7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-2.22223010656440074224e+01,1798125944248,0,0,'7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',2.0,1798125944248,0,0,'7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',5.0,1798125944248,0,0,'7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',4.0,1798125944248,0,0,'7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',8.0,1798125944248,0,0,'7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "latest_metrics" VALUES('difference',0.0,1798125944248,0,0,'7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.16880138408024834015e+02,1798125944248,8,0,'7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "latest_metrics" VALUES('partial_score',-4.30032989830337353254e+00,1798125944411,0,0,'6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.14425670137242491359e+02,1798125944411,0,0,'6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "latest_metrics" VALUES('objective',3.14425670137242491359e+02,1798125944411,0,0,'6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',2.25,1798125944411,0,0,'6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125944411,0,0,'6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125944411,0,0,'6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125944411,0,0,'6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "latest_metrics" VALUES('seconds',2.25974500062875449657e-03,1798125944411,0,0,'6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',8.9493873857609,1798125944411,0,0,'6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-1.75500471823676491562e+01,1798125944411,0,0,'6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',4.0,1798125944411,0,0,'6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',2.0,1798125944411,0,0,'6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',7.0,1798125944411,0,0,'6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',4.0,1798125944411,0,0,'6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "latest_metrics" VALUES('difference',-2.96925748329849081841e-01,1798125944411,0,0,'6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.14425670137242491359e+02,1798125944411,8,0,'6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "latest_metrics" VALUES('partial_score',-5.21326231252471572474e+00,1798125944479,0,0,'0f21204842794b85abc5f5173ed1588b');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.11251057352829946017e+02,1798125944479,0,0,'0f21204842794b85abc5f5173ed1588b');
INSERT INTO "latest_metrics" VALUES('objective',3.11251057352829946017e+02,1798125944479,0,0,'0f21204842794b85abc5f5173ed1588b');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',2.0,1798125944479,0,0,'0f21204842794b85abc5f5173ed1588b');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125944479,0,0,'0f21204842794b85abc5f5173ed1588b');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125944479,0,0,'0f21204842794b85abc5f5173ed1588b');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125944479,0,0,'0f21204842794b85abc5f5173ed1588b');
INSERT INTO "latest_metrics" VALUES('seconds',1.96121599992693518288e-03,1798125944479,0,0,'0f21204842794b85abc5f5173ed1588b');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',7.37954950858815550418e+00,1798125944479,0,0,'0f21204842794b85abc5f5173ed1588b');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-1.78060741336375869536e+01,1798125944479,0,0,'0f21204842794b85abc5f5173ed1588b');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',1.0,1798125944479,0,0,'0f21204842794b85abc5f5173ed1588b');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',1.0,1798125944479,0,0,'0f21204842794b85abc5f5173ed1588b');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',2.0,1798125944479,0,0,'0f21204842794b85abc5f5173ed1588b');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',1.0,1798125944479,0,0,'0f21204842794b85abc5f5173ed1588b');
INSERT INTO "latest_metrics" VALUES('difference',-1.20985816255119127404e+00,1798125944479,0,0,'0f21204842794b85abc5f5173ed1588b');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.11251057352829946017e+02,1798125944479,8,0,'0f21204842794b85abc5f5173ed1588b');
INSERT INTO "latest_metrics" VALUES('partial_score',-2.60515890230904822999e+00,1798125944552,0,0,'c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.20545508732171299478e+02,1798125944552,0,0,'c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "latest_metrics" VALUES('objective',3.20545508732171299478e+02,1798125944552,0,0,'c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',5.0,1798125944552,0,0,'c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125944552,0,0,'c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125944552,0,0,'c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125944552,0,0,'c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "latest_metrics" VALUES('seconds',2.17918300108976836781e-03,1798125944552,0,0,'c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',1.25957563290194904934e+01,1798125944552,0,0,'c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-1.78060741336375869536e+01,1798125944552,0,0,'c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',4.0,1798125944552,0,0,'c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',5.0,1798125944552,0,0,'c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',7.0,1798125944552,0,0,'c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',7.0,1798125944552,0,0,'c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "latest_metrics" VALUES('difference',1.3982452476644762207e+00,1798125944552,0,0,'c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.20545508732171299478e+02,1798125944552,8,0,'c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "latest_metrics" VALUES('partial_score',-6.60954912625918744595e+00,1798125944627,0,0,'888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.06863723178556142552e+02,1798125944627,0,0,'888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "latest_metrics" VALUES('objective',3.06863723178556142552e+02,1798125944627,0,0,'888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',5.0,1798125944627,0,0,'888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125944627,0,0,'888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125944627,0,0,'888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125944627,0,0,'888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "latest_metrics" VALUES('seconds',2.12860800161251972895e-03,1798125944627,0,0,'888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',6.55044910911200162217e+00,1798125944627,0,0,'888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-1.9769547361630376514e+01,1798125944627,0,0,'888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',4.0,1798125944627,0,0,'888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',1.0,1798125944627,0,0,'888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',7.0,1798125944627,0,0,'888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',2.0,1798125944627,0,0,'888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "latest_metrics" VALUES('difference',-2.60614497628566255116e+00,1798125944627,0,0,'888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.06863723178556142552e+02,1798125944627,8,0,'888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "latest_metrics" VALUES('partial_score',-4.42758525646958656096e+00,1798125944692,0,0,'b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.14635521000564324358e+02,1798125944692,0,0,'b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "latest_metrics" VALUES('objective',3.14635521000564324358e+02,1798125944692,0,0,'b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',3.25,1798125944692,0,0,'b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125944692,0,0,'b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125944692,0,0,'b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125944692,0,0,'b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "latest_metrics" VALUES('seconds',1.95544300072469923179e-03,1798125944692,0,0,'b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',1.09143768486912033925e+01,1798125944692,0,0,'b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-1.9769547361630376514e+01,1798125944692,0,0,'b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',4.0,1798125944692,0,0,'b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',4.0,1798125944692,0,0,'b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',7.0,1798125944692,0,0,'b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',6.0,1798125944692,0,0,'b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "latest_metrics" VALUES('difference',-4.24181106496061888222e-01,1798125944692,0,0,'b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.14635521000564324358e+02,1798125944692,8,0,'b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "latest_metrics" VALUES('partial_score',-6.67193424604016804835e+00,1798125944753,0,0,'bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.0664112347758702981e+02,1798125944753,0,0,'bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "latest_metrics" VALUES('objective',3.0664112347758702981e+02,1798125944753,0,0,'bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',5.0,1798125944753,0,0,'bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125944753,0,0,'bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125944753,0,0,'bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125944753,0,0,'bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "latest_metrics" VALUES('seconds',2.04642499988949566613e-03,1798125944753,0,0,'bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',6.42567886955004,1798125944753,0,0,'bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-1.9769547361630376514e+01,1798125944753,0,0,'bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',4.0,1798125944753,0,0,'bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',3.0,1798125944753,0,0,'bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',7.0,1798125944753,0,0,'bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',5.0,1798125944753,0,0,'bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "latest_metrics" VALUES('difference',-2.66853009606664359765e+00,1798125944753,0,0,'bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.0664112347758702981e+02,1798125944753,8,0,'bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "latest_metrics" VALUES('partial_score',-5.24619526700436278332e+00,1798125944814,0,0,'06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.11718386872009830309e+02,1798125944814,0,0,'06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "latest_metrics" VALUES('objective',3.11718386872009830309e+02,1798125944814,0,0,'06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',3.25,1798125944814,0,0,'06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125944814,0,0,'06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125944814,0,0,'06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125944814,0,0,'06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "latest_metrics" VALUES('seconds',1.90159299972947337664e-03,1798125944814,0,0,'06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',9.27715682762165094743e+00,1798125944814,0,0,'06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-1.9769547361630376514e+01,1798125944814,0,0,'06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',4.0,1798125944814,0,0,'06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',1.0,1798125944814,0,0,'06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',7.0,1798125944814,0,0,'06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',1.0,1798125944814,0,0,'06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "latest_metrics" VALUES('difference',-1.24279111703083833262e+00,1798125944814,0,0,'06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.11718386872009830309e+02,1798125944814,8,0,'06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "latest_metrics" VALUES('partial_score',-3.90132872277417108719e+00,1798125944868,0,0,'7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.16512504559214391964e+02,1798125944868,0,0,'7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "latest_metrics" VALUES('objective',3.16512504559214391964e+02,1798125944868,0,0,'7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',3.25,1798125944868,0,0,'7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125944868,0,0,'7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125944868,0,0,'7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125944868,0,0,'7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "latest_metrics" VALUES('seconds',1.83192999907078046817e-03,1798125944868,0,0,'7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',1.19668899160820352278e+01,1798125944868,0,0,'7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-1.9769547361630376514e+01,1798125944868,0,0,'7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',4.0,1798125944868,0,0,'7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',1.0,1798125944868,0,0,'7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',3.0,1798125944868,0,0,'7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',1.0,1798125944868,0,0,'7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "latest_metrics" VALUES('difference',1.02075427199353363505e-01,1798125944868,0,0,'7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.16512504559214391964e+02,1798125944868,8,0,'7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "latest_metrics" VALUES('partial_score',-6.73210050027830053664e+00,1798125944926,0,0,'bd1e7920a2984554a7909a17d600d185');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.05837525245232654935e+02,1798125944926,0,0,'bd1e7920a2984554a7909a17d600d185');
INSERT INTO "latest_metrics" VALUES('objective',3.05837525245232654935e+02,1798125944926,0,0,'bd1e7920a2984554a7909a17d600d185');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',3.25,1798125944926,0,0,'bd1e7920a2984554a7909a17d600d185');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125944926,0,0,'bd1e7920a2984554a7909a17d600d185');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125944926,0,0,'bd1e7920a2984554a7909a17d600d185');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125944926,0,0,'bd1e7920a2984554a7909a17d600d185');
INSERT INTO "latest_metrics" VALUES('seconds',1.84317199932593211997e-03,1798125944926,0,0,'bd1e7920a2984554a7909a17d600d185');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',4.34187313308098588038e+00,1798125944926,0,0,'bd1e7920a2984554a7909a17d600d185');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-1.78060741336375869536e+01,1798125944926,0,0,'bd1e7920a2984554a7909a17d600d185');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',1.0,1798125944926,0,0,'bd1e7920a2984554a7909a17d600d185');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',2.0,1798125944926,0,0,'bd1e7920a2984554a7909a17d600d185');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',2.0,1798125944926,0,0,'bd1e7920a2984554a7909a17d600d185');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',3.0,1798125944926,0,0,'bd1e7920a2984554a7909a17d600d185');
INSERT INTO "latest_metrics" VALUES('difference',-2.72869635030477564185e+00,1798125944926,0,0,'bd1e7920a2984554a7909a17d600d185');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.05837525245232654935e+02,1798125944926,8,0,'bd1e7920a2984554a7909a17d600d185');
INSERT INTO "latest_metrics" VALUES('partial_score',-8.61437089620111,1798125944987,0,0,'9a647c91394240d187132f8d02bce450');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.9913317969462906375e+02,1798125944987,0,0,'9a647c91394240d187132f8d02bce450');
INSERT INTO "latest_metrics" VALUES('objective',2.9913317969462906375e+02,1798125944987,0,0,'9a647c91394240d187132f8d02bce450');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',4.5,1798125944987,0,0,'9a647c91394240d187132f8d02bce450');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125944987,0,0,'9a647c91394240d187132f8d02bce450');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125944987,0,0,'9a647c91394240d187132f8d02bce450');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125944987,0,0,'9a647c91394240d187132f8d02bce450');
INSERT INTO "latest_metrics" VALUES('seconds',2.4495190007201017579e-03,1798125944987,0,0,'9a647c91394240d187132f8d02bce450');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',5.77332341235366364173e-01,1798125944987,0,0,'9a647c91394240d187132f8d02bce450');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-1.78060741336375869536e+01,1798125944987,0,0,'9a647c91394240d187132f8d02bce450');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',1.0,1798125944987,0,0,'9a647c91394240d187132f8d02bce450');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',4.0,1798125944987,0,0,'9a647c91394240d187132f8d02bce450');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',2.0,1798125944987,0,0,'9a647c91394240d187132f8d02bce450');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',6.0,1798125944987,0,0,'9a647c91394240d187132f8d02bce450');
INSERT INTO "latest_metrics" VALUES('difference',-4.61096674622758584405e+00,1798125944987,0,0,'9a647c91394240d187132f8d02bce450');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.9913317969462906375e+02,1798125944987,8,0,'9a647c91394240d187132f8d02bce450');
INSERT INTO "latest_metrics" VALUES('partial_score',-5.28191802032443913361e+00,1798125945049,0,0,'5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.11006820862985421181e+02,1798125945049,0,0,'5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "latest_metrics" VALUES('objective',3.11006820862985421181e+02,1798125945049,0,0,'5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',5.5,1798125945049,0,0,'5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125945049,0,0,'5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125945049,0,0,'5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125945049,0,0,'5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "latest_metrics" VALUES('seconds',1.98543200008316489402e-03,1798125945049,0,0,'5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',7.24223809298870868644e+00,1798125945049,0,0,'5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-1.78060741336375869536e+01,1798125945049,0,0,'5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',4.0,1798125945049,0,0,'5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',5.0,1798125945049,0,0,'5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',7.0,1798125945049,0,0,'5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',8.0,1798125945049,0,0,'5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "latest_metrics" VALUES('difference',-1.27851387035091446087e+00,1798125945049,0,0,'5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.11006820862985421181e+02,1798125945049,8,0,'5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "latest_metrics" VALUES('partial_score',5.75261680825650678627e+00,1798125945112,0,0,'3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.11060379169814268615e+02,1798125945112,0,0,'3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "latest_metrics" VALUES('objective',3.11060379169814268615e+02,1798125945112,0,0,'3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',5.75,1798125945112,0,0,'3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125945112,0,0,'3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125945112,0,0,'3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125945112,0,0,'3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "latest_metrics" VALUES('seconds',0.00198023599955377,1798125945112,0,0,'3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',1.8076141845234332095e+01,1798125945112,0,0,'3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-6.5709082287213185225e+00,1798125945112,0,0,'3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',2.0,1798125945112,0,0,'3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',5.0,1798125945112,0,0,'3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',4.0,1798125945112,0,0,'3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',8.0,1798125945112,0,0,'3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "latest_metrics" VALUES('difference',0.0,1798125945112,0,0,'3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.11060379169814268615e+02,1798125945112,8,0,'3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "latest_metrics" VALUES('partial_score',1.57387863671909791207e+01,1798125945171,0,0,'92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.36779096957693752762e+02,1798125945171,0,0,'92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "latest_metrics" VALUES('objective',3.36779096957693752762e+02,1798125945171,0,0,'92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',6.0,1798125945171,0,0,'92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125945171,0,0,'92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125945171,0,0,'92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125945171,0,0,'92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "latest_metrics" VALUES('seconds',2.04105199964033090509e-03,1798125945171,0,0,'92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',2.02040415780672972796e+01,1798125945171,0,0,'92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',1.12735311563146627382e+01,1798125945171,0,0,'92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',4.0,1798125945171,0,0,'92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',2.0,1798125945171,0,0,'92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',5.0,1798125945171,0,0,'92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',4.0,1798125945171,0,0,'92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "latest_metrics" VALUES('difference',9.98616955893447,1798125945171,0,0,'92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.36779096957693752762e+02,1798125945171,8,0,'92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "latest_metrics" VALUES('partial_score',1.0619830067480918956e+01,1798125945232,0,0,'afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.25870101770659061904e+02,1798125945232,0,0,'afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "latest_metrics" VALUES('objective',3.25870101770659061904e+02,1798125945232,0,0,'afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',4.25,1798125945232,0,0,'afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125945232,0,0,'afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125945232,0,0,'afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125945232,0,0,'afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "latest_metrics" VALUES('seconds',1.98008599954846431501e-03,1798125945232,0,0,'afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',2.46724864986419483163e+01,1798125945232,0,0,'afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-3.43282636368011129235e+00,1798125945232,0,0,'afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',1.0,1798125945232,0,0,'afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',5.0,1798125945232,0,0,'afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',2.0,1798125945232,0,0,'afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',8.0,1798125945232,0,0,'afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "latest_metrics" VALUES('difference',4.86721325922441128142e+00,1798125945232,0,0,'afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.25870101770659061904e+02,1798125945232,8,0,'afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "latest_metrics" VALUES('partial_score',1.30439401178108340675e+01,1798125945292,0,0,'9b59f2779f554991a2079b626849972a');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.31076595578138437752e+02,1798125945292,0,0,'9b59f2779f554991a2079b626849972a');
INSERT INTO "latest_metrics" VALUES('objective',3.31076595578138437752e+02,1798125945292,0,0,'9b59f2779f554991a2079b626849972a');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',6.75,1798125945292,0,0,'9b59f2779f554991a2079b626849972a');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125945292,0,0,'9b59f2779f554991a2079b626849972a');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125945292,0,0,'9b59f2779f554991a2079b626849972a');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125945292,0,0,'9b59f2779f554991a2079b626849972a');
INSERT INTO "latest_metrics" VALUES('seconds',2.12318200055960915051e-03,1798125945292,0,0,'9b59f2779f554991a2079b626849972a');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',2.23528022354886921627e+01,1798125945292,0,0,'9b59f2779f554991a2079b626849972a');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',3.73507800013297508456e+00,1798125945292,0,0,'9b59f2779f554991a2079b626849972a');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',4.0,1798125945292,0,0,'9b59f2779f554991a2079b626849972a');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',4.0,1798125945292,0,0,'9b59f2779f554991a2079b626849972a');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',7.0,1798125945292,0,0,'9b59f2779f554991a2079b626849972a');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',6.0,1798125945292,0,0,'9b59f2779f554991a2079b626849972a');
INSERT INTO "latest_metrics" VALUES('difference',7.29132330955432639285e+00,1798125945292,0,0,'9b59f2779f554991a2079b626849972a');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.31076595578138437752e+02,1798125945292,8,0,'9b59f2779f554991a2079b626849972a');
INSERT INTO "latest_metrics" VALUES('partial_score',1.14940339356377947406e+01,1798125945356,0,0,'f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.24332542004396316313e+02,1798125945356,0,0,'f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "latest_metrics" VALUES('objective',3.24332542004396316313e+02,1798125945356,0,0,'f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',6.5,1798125945356,0,0,'f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125945356,0,0,'f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125945356,0,0,'f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125945356,0,0,'f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "latest_metrics" VALUES('seconds',2.08730600184026116039e-03,1798125945356,0,0,'f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',16.0950585717508,1798125945356,0,0,'f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',6.89300929952478558249e+00,1798125945356,0,0,'f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',4.0,1798125945356,0,0,'f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',1.0,1798125945356,0,0,'f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',7.0,1798125945356,0,0,'f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',1.0,1798125945356,0,0,'f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "latest_metrics" VALUES('difference',5.74141712738128617843e+00,1798125945356,0,0,'f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.24332542004396316313e+02,1798125945356,8,0,'f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "latest_metrics" VALUES('partial_score',9.87880233863085,1798125945417,0,0,'8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.17305174383465384826e+02,1798125945417,0,0,'8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "latest_metrics" VALUES('objective',3.17305174383465384826e+02,1798125945417,0,0,'8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',6.0,1798125945417,0,0,'8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125945417,0,0,'8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125945417,0,0,'8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125945417,0,0,'8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "latest_metrics" VALUES('seconds',2.14701900040381588041e-03,1798125945417,0,0,'8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',8.4840735209470352629e+00,1798125945417,0,0,'8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',1.12735311563146627382e+01,1798125945417,0,0,'8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',4.0,1798125945417,0,0,'8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',2.0,1798125945417,0,0,'8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',7.0,1798125945417,0,0,'8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',3.0,1798125945417,0,0,'8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "latest_metrics" VALUES('difference',4.12618553037434221408e+00,1798125945417,0,0,'8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.17305174383465327992e+02,1798125945417,8,0,'8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "latest_metrics" VALUES('partial_score',7.92995746763219688801e+00,1798125945481,0,0,'e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.17596410343491129422e+02,1798125945481,0,0,'e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "latest_metrics" VALUES('objective',3.17596410343491129422e+02,1798125945481,0,0,'e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',4.0,1798125945481,0,0,'e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125945481,0,0,'e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125945481,0,0,'e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125945481,0,0,'e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "latest_metrics" VALUES('seconds',2.07345300032102386467e-03,1798125945481,0,0,'e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',2.07825810243604038865e+01,1798125945481,0,0,'e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-4.92266608909600744681e+00,1798125945481,0,0,'e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',2.0,1798125945481,0,0,'e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',3.0,1798125945481,0,0,'e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',4.0,1798125945481,0,0,'e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',5.0,1798125945481,0,0,'e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "latest_metrics" VALUES('difference',2.17734065937569,1798125945481,0,0,'e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.17596410343491129422e+02,1798125945481,8,0,'e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "latest_metrics" VALUES('partial_score',1.29529328773599523567e+01,1798125945545,0,0,'89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.304384301071033292e+02,1798125945545,0,0,'89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "latest_metrics" VALUES('objective',3.304384301071033292e+02,1798125945545,0,0,'89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',5.0,1798125945545,0,0,'89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125945545,0,0,'89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125945545,0,0,'89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125945545,0,0,'89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "latest_metrics" VALUES('seconds',1.92013400055657257325e-03,1798125945545,0,0,'89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',21.6194742749529,1798125945545,0,0,'89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',4.28639147976700662923e+00,1798125945545,0,0,'89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',1.0,1798125945545,0,0,'89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',1.0,1798125945545,0,0,'89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',1.0,1798125945545,0,0,'89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',2.0,1798125945545,0,0,'89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "latest_metrics" VALUES('difference',7.20031606910344557093e+00,1798125945545,0,0,'89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.30438430107103386034e+02,1798125945545,8,0,'89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "latest_metrics" VALUES('partial_score',1.49559114419223835312e+01,1798125945609,0,0,'d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.3591252704141390951e+02,1798125945609,0,0,'d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "latest_metrics" VALUES('objective',3.3591252704141390951e+02,1798125945609,0,0,'d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',6.25,1798125945609,0,0,'d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125945609,0,0,'d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125945609,0,0,'d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125945609,0,0,'d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "latest_metrics" VALUES('seconds',1.97542799878647201694e-03,1798125945609,0,0,'d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',2.3018813584319978815e+01,1798125945609,0,0,'d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',6.89300929952478558249e+00,1798125945609,0,0,'d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',4.0,1798125945609,0,0,'d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',1.0,1798125945609,0,0,'d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',7.0,1798125945609,0,0,'d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',1.0,1798125945609,0,0,'d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "latest_metrics" VALUES('difference',9.20329463366587674499e+00,1798125945609,0,0,'d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.3591252704141390951e+02,1798125945609,8,0,'d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "latest_metrics" VALUES('partial_score',6.61365038650732,1798125945672,0,0,'4c328d1f749d4b02919a037639815e4e');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.08152800728170404918e+02,1798125945672,0,0,'4c328d1f749d4b02919a037639815e4e');
INSERT INTO "latest_metrics" VALUES('objective',3.08152800728170404918e+02,1798125945672,0,0,'4c328d1f749d4b02919a037639815e4e');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',7.25,1798125945672,0,0,'4c328d1f749d4b02919a037639815e4e');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125945672,0,0,'4c328d1f749d4b02919a037639815e4e');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125945672,0,0,'4c328d1f749d4b02919a037639815e4e');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125945672,0,0,'4c328d1f749d4b02919a037639815e4e');
INSERT INTO "latest_metrics" VALUES('seconds',2.23130699896501027978e-03,1798125945672,0,0,'4c328d1f749d4b02919a037639815e4e');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',5.69509804658959239986e+00,1798125945672,0,0,'4c328d1f749d4b02919a037639815e4e');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',7.53220272642504706794e+00,1798125945672,0,0,'4c328d1f749d4b02919a037639815e4e');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',4.0,1798125945672,0,0,'4c328d1f749d4b02919a037639815e4e');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',5.0,1798125945672,0,0,'4c328d1f749d4b02919a037639815e4e');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',7.0,1798125945672,0,0,'4c328d1f749d4b02919a037639815e4e');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',8.0,1798125945672,0,0,'4c328d1f749d4b02919a037639815e4e');
INSERT INTO "latest_metrics" VALUES('difference',0.861033578250813,1798125945672,0,0,'4c328d1f749d4b02919a037639815e4e');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.08152800728170404918e+02,1798125945672,8,0,'4c328d1f749d4b02919a037639815e4e');
INSERT INTO "latest_metrics" VALUES('partial_score',1.39339635777745911586e+01,1798125945737,0,0,'47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.3246289043311890055e+02,1798125945737,0,0,'47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "latest_metrics" VALUES('objective',3.3246289043311890055e+02,1798125945737,0,0,'47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',6.75,1798125945737,0,0,'47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125945737,0,0,'47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125945737,0,0,'47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125945737,0,0,'47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "latest_metrics" VALUES('seconds',2.016138999806571519e-03,1798125945737,0,0,'47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',2.09749178560243976221e+01,1798125945737,0,0,'47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',6.89300929952478558249e+00,1798125945737,0,0,'47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',4.0,1798125945737,0,0,'47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',1.0,1798125945737,0,0,'47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',7.0,1798125945737,0,0,'47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',2.0,1798125945737,0,0,'47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "latest_metrics" VALUES('difference',8.18134676951808259559e+00,1798125945737,0,0,'47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.3246289043311890055e+02,1798125945737,8,0,'47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "latest_metrics" VALUES('partial_score',4.47933360881023823196e+00,1798125945806,0,0,'afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "latest_metrics" VALUES('partial_objective',305.028032808597,1798125945806,0,0,'afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "latest_metrics" VALUES('objective',305.028032808597,1798125945806,0,0,'afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',6.5,1798125945806,0,0,'afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125945806,0,0,'afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125945806,0,0,'afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125945806,0,0,'afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "latest_metrics" VALUES('seconds',2.16177699940089951269e-03,1798125945806,0,0,'afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',1.0774198064215418924e+01,1798125945806,0,0,'afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-1.81553084659494379238e+00,1798125945806,0,0,'afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',3.0,1798125945806,0,0,'afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',4.0,1798125945806,0,0,'afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',6.0,1798125945806,0,0,'afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',6.0,1798125945806,0,0,'afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "latest_metrics" VALUES('difference',-1.27328319944626944248e+00,1798125945806,0,0,'afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "latest_metrics" VALUES('best_so_far',305.028032808597,1798125945806,8,0,'afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "latest_metrics" VALUES('partial_score',-2.43760763660695412013e+00,1798125945881,0,0,'58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.84878049527053121905e+02,1798125945881,0,0,'58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "latest_metrics" VALUES('objective',2.84878049527053121905e+02,1798125945881,0,0,'58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',5.5,1798125945881,0,0,'58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125945881,0,0,'58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125945881,0,0,'58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125945881,0,0,'58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "latest_metrics" VALUES('seconds',2.00063199872602126561e-03,1798125945881,0,0,'58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',-1.36494767584571974339e+00,1798125945881,0,0,'58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-3.51026759736818849688e+00,1798125945881,0,0,'58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',2.0,1798125945881,0,0,'58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',5.0,1798125945881,0,0,'58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',4.0,1798125945881,0,0,'58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',8.0,1798125945881,0,0,'58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "latest_metrics" VALUES('difference',0.0,1798125945881,0,0,'58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.84878049527053121905e+02,1798125945881,8,0,'58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "latest_metrics" VALUES('partial_score',-9.57423049221725719348e-01,1798125945943,0,0,'5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.86907064158560956464e+02,1798125945943,0,0,'5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "latest_metrics" VALUES('objective',2.86907064158560956464e+02,1798125945943,0,0,'5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',3.5,1798125945943,0,0,'5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125945943,0,0,'5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125945943,0,0,'5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125945943,0,0,'5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "latest_metrics" VALUES('seconds',2.04421199964599509257e-03,1798125945943,0,0,'5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',-3.57623627708159341764e+00,1798125945943,0,0,'5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',1.66139017863814197895e+00,1798125945943,0,0,'5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',1.0,1798125945943,0,0,'5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',4.0,1798125945943,0,0,'5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',1.0,1798125945943,0,0,'5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',6.0,1798125945943,0,0,'5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "latest_metrics" VALUES('difference',1.4801845873852279567e+00,1798125945943,0,0,'5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.86907064158560956464e+02,1798125945943,8,0,'5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "latest_metrics" VALUES('partial_score',3.79882282820949557233e+00,1798125946006,0,0,'9d6356e2f2d641e5980b09f606786414');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.04096244483720624875e+02,1798125946006,0,0,'9d6356e2f2d641e5980b09f606786414');
INSERT INTO "latest_metrics" VALUES('objective',3.04096244483720624875e+02,1798125946006,0,0,'9d6356e2f2d641e5980b09f606786414');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',3.25,1798125946006,0,0,'9d6356e2f2d641e5980b09f606786414');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125946006,0,0,'9d6356e2f2d641e5980b09f606786414');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125946006,0,0,'9d6356e2f2d641e5980b09f606786414');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125946006,0,0,'9d6356e2f2d641e5980b09f606786414');
INSERT INTO "latest_metrics" VALUES('seconds',2.07222499989256903063e-03,1798125946006,0,0,'9d6356e2f2d641e5980b09f606786414');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',5.93625547778084872163e+00,1798125946006,0,0,'9d6356e2f2d641e5980b09f606786414');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',1.66139017863814197895e+00,1798125946006,0,0,'9d6356e2f2d641e5980b09f606786414');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',1.0,1798125946006,0,0,'9d6356e2f2d641e5980b09f606786414');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',4.0,1798125946006,0,0,'9d6356e2f2d641e5980b09f606786414');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',3.0,1798125946006,0,0,'9d6356e2f2d641e5980b09f606786414');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',6.0,1798125946006,0,0,'9d6356e2f2d641e5980b09f606786414');
INSERT INTO "latest_metrics" VALUES('difference',6.23643046481644880429e+00,1798125946006,0,0,'9d6356e2f2d641e5980b09f606786414');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.04096244483720624875e+02,1798125946006,8,0,'9d6356e2f2d641e5980b09f606786414');
INSERT INTO "latest_metrics" VALUES('partial_score',-5.04109453896240400361e-01,1798125946065,0,0,'f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.91210871412249446173e+02,1798125946065,0,0,'f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "latest_metrics" VALUES('objective',2.91210871412249446173e+02,1798125946065,0,0,'f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',5.0,1798125946065,0,0,'f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125946065,0,0,'f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125946065,0,0,'f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125946065,0,0,'f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "latest_metrics" VALUES('seconds',2.14785399930406128987e-03,1798125946065,0,0,'f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',2.50204868957570747411e+00,1798125946065,0,0,'f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-3.51026759736818849688e+00,1798125946065,0,0,'f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',2.0,1798125946065,0,0,'f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',4.0,1798125946065,0,0,'f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',5.0,1798125946065,0,0,'f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',6.0,1798125946065,0,0,'f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "latest_metrics" VALUES('difference',1.93349818271071360875e+00,1798125946065,0,0,'f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.91210871412249446173e+02,1798125946065,8,0,'f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "latest_metrics" VALUES('partial_score',1.93534160020231427168e+00,1798125946128,0,0,'bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.9822029089576460592e+02,1798125946128,0,0,'bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "latest_metrics" VALUES('objective',2.9822029089576460592e+02,1798125946128,0,0,'bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',4.0,1798125946128,0,0,'bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125946128,0,0,'bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125946128,0,0,'bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125946128,0,0,'bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "latest_metrics" VALUES('seconds',2.12261000001490174327e-03,1798125946128,0,0,'bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',2.65568118570443356674e+00,1798125946128,0,0,'bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',1.21500201470019475458e+00,1798125946128,0,0,'bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',3.0,1798125946128,0,0,'bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',5.0,1798125946128,0,0,'bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',3.0,1798125946128,0,0,'bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',8.0,1798125946128,0,0,'bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "latest_metrics" VALUES('difference',4.37294923680926750364e+00,1798125946128,0,0,'bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.9822029089576460592e+02,1798125946128,8,0,'bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "latest_metrics" VALUES('partial_score',-2.43760763660695412013e+00,1798125946191,0,0,'cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "latest_metrics" VALUES('partial_objective',2.84878049527053121905e+02,1798125946191,0,0,'cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "latest_metrics" VALUES('objective',2.84878049527053121905e+02,1798125946191,0,0,'cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "latest_metrics" VALUES('evaluations_to_best',5.5,1798125946191,0,0,'cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "latest_metrics" VALUES('runs',4.0,1798125946191,0,0,'cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "latest_metrics" VALUES('evaluations',32.0,1798125946191,0,0,'cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1798125946191,0,0,'cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "latest_metrics" VALUES('seconds',2.10402500124473590403e-03,1798125946191,0,0,'cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',-1.36494767584571974339e+00,1798125946191,0,0,'cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n5',-3.51026759736818849688e+00,1798125946191,0,0,'cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n5',2.0,1798125946191,0,0,'cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "latest_metrics" VALUES('k_by_size/n5',4.0,1798125946191,0,0,'cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',4.0,1798125946191,0,0,'cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',6.0,1798125946191,0,0,'cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "latest_metrics" VALUES('difference',0.0,1798125946191,0,0,'cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.84878049527053121905e+02,1798125946191,8,0,'cd9cffbdb8ef41f582cadbdd6405e1ec');
CREATE TABLE logged_model_metrics (
	model_id VARCHAR(36) NOT NULL, 
	metric_name VARCHAR(500) NOT NULL, 
	metric_timestamp_ms BIGINT NOT NULL, 
	metric_step BIGINT NOT NULL, 
	metric_value FLOAT, 
	experiment_id INTEGER NOT NULL, 
	run_id VARCHAR(32) NOT NULL, 
	dataset_uuid VARCHAR(36), 
	dataset_name VARCHAR(500), 
	dataset_digest VARCHAR(36), 
	CONSTRAINT logged_model_metrics_pk PRIMARY KEY (model_id, metric_name, metric_timestamp_ms, metric_step, run_id), 
	CONSTRAINT fk_logged_model_metrics_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_metrics_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE, 
	CONSTRAINT fk_logged_model_metrics_run_id FOREIGN KEY(run_id) REFERENCES runs (run_uuid) ON DELETE CASCADE
);
CREATE TABLE logged_model_params (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	param_key VARCHAR(255) NOT NULL, 
	param_value TEXT NOT NULL, 
	CONSTRAINT logged_model_params_pk PRIMARY KEY (model_id, param_key), 
	CONSTRAINT fk_logged_model_params_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_params_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE
);
CREATE TABLE logged_model_tags (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	tag_key VARCHAR(255) NOT NULL, 
	tag_value TEXT NOT NULL, 
	CONSTRAINT logged_model_tags_pk PRIMARY KEY (model_id, tag_key), 
	CONSTRAINT fk_logged_model_tags_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_tags_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE
);
CREATE TABLE logged_models (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	artifact_location VARCHAR(1000) NOT NULL, 
	creation_timestamp_ms BIGINT NOT NULL, 
	last_updated_timestamp_ms BIGINT NOT NULL, 
	status INTEGER NOT NULL, 
	lifecycle_stage VARCHAR(32), 
	model_type VARCHAR(500), 
	source_run_id VARCHAR(32), 
	status_message VARCHAR(1000), 
	CONSTRAINT logged_models_pk PRIMARY KEY (model_id), 
	CONSTRAINT logged_models_lifecycle_stage_check CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT fk_logged_models_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE mcp_access_endpoints (
	id VARCHAR(36) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	server_name VARCHAR(256) NOT NULL, 
	server_version VARCHAR(128), 
	server_alias VARCHAR(256), 
	url VARCHAR(2048) NOT NULL, 
	transport_type VARCHAR(32) DEFAULT 'streamable-http' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_access_endpoints_pk PRIMARY KEY (id), 
	CONSTRAINT mcp_access_endpoints_server_fkey FOREIGN KEY(workspace, server_name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	CONSTRAINT mcp_server_aliases_pk PRIMARY KEY (workspace, name, alias), 
	CONSTRAINT mcp_server_aliases_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT mcp_server_tags_pk PRIMARY KEY (workspace, name, "key"), 
	CONSTRAINT mcp_server_tags_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT mcp_server_version_tags_pk PRIMARY KEY (workspace, name, version, "key"), 
	CONSTRAINT mcp_server_version_tags_version_fkey FOREIGN KEY(workspace, name, version) REFERENCES mcp_server_versions (workspace, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	version_major INTEGER NOT NULL, 
	version_minor INTEGER NOT NULL, 
	version_patch INTEGER NOT NULL, 
	version_prerelease_sort_key VARCHAR(512) NOT NULL, 
	server_json JSON NOT NULL, 
	status VARCHAR(20) DEFAULT 'draft' NOT NULL, 
	tools JSON, 
	source VARCHAR(512), 
	connect_options JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_server_versions_pk PRIMARY KEY (workspace, name, version), 
	CONSTRAINT mcp_server_versions_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_servers (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	display_name VARCHAR(256), 
	description TEXT, 
	icons JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_servers_pk PRIMARY KEY (workspace, name)
);
CREATE TABLE "metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	step BIGINT DEFAULT '0' NOT NULL, 
	is_nan BOOLEAN DEFAULT '0' NOT NULL, 
	CONSTRAINT metric_pk PRIMARY KEY ("key", timestamp, step, run_uuid, value, is_nan), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid), 
	CHECK (is_nan IN (0, 1))
);
INSERT INTO "metrics" VALUES('partial_score',-4.00340414997352489478e+00,1798125944248,'7f18c38954f4445291df4ff7e4ff2790',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.16880138408024834015e+02,1798125944248,'7f18c38954f4445291df4ff7e4ff2790',0,0);
INSERT INTO "metrics" VALUES('objective',3.16880138408024834015e+02,1798125944248,'7f18c38954f4445291df4ff7e4ff2790',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',4.0,1798125944248,'7f18c38954f4445291df4ff7e4ff2790',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125944248,'7f18c38954f4445291df4ff7e4ff2790',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125944248,'7f18c38954f4445291df4ff7e4ff2790',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125944248,'7f18c38954f4445291df4ff7e4ff2790',0,0);
INSERT INTO "metrics" VALUES('seconds',2.6228809000713226851e-02,1798125944248,'7f18c38954f4445291df4ff7e4ff2790',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',1.42154927656969576332e+01,1798125944248,'7f18c38954f4445291df4ff7e4ff2790',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-2.22223010656440074224e+01,1798125944248,'7f18c38954f4445291df4ff7e4ff2790',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',2.0,1798125944248,'7f18c38954f4445291df4ff7e4ff2790',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',5.0,1798125944248,'7f18c38954f4445291df4ff7e4ff2790',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',4.0,1798125944248,'7f18c38954f4445291df4ff7e4ff2790',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',8.0,1798125944248,'7f18c38954f4445291df4ff7e4ff2790',0,0);
INSERT INTO "metrics" VALUES('difference',0.0,1798125944248,'7f18c38954f4445291df4ff7e4ff2790',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.37555296848154966931e+02,1798125944248,'7f18c38954f4445291df4ff7e4ff2790',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.37555296848154966931e+02,1798125944248,'7f18c38954f4445291df4ff7e4ff2790',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.34642227548025743993e+02,1798125944248,'7f18c38954f4445291df4ff7e4ff2790',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.26918894777022615025e+02,1798125944248,'7f18c38954f4445291df4ff7e4ff2790',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.26918894777022615025e+02,1798125944248,'7f18c38954f4445291df4ff7e4ff2790',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.26918894777022615025e+02,1798125944248,'7f18c38954f4445291df4ff7e4ff2790',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.16880138408024834015e+02,1798125944248,'7f18c38954f4445291df4ff7e4ff2790',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.16880138408024834015e+02,1798125944248,'7f18c38954f4445291df4ff7e4ff2790',8,0);
INSERT INTO "metrics" VALUES('partial_score',-4.30032989830337353254e+00,1798125944411,'6a302cc5a9a14e9e9ebeb1d50044d915',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.14425670137242491359e+02,1798125944411,'6a302cc5a9a14e9e9ebeb1d50044d915',0,0);
INSERT INTO "metrics" VALUES('objective',3.14425670137242491359e+02,1798125944411,'6a302cc5a9a14e9e9ebeb1d50044d915',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',2.25,1798125944411,'6a302cc5a9a14e9e9ebeb1d50044d915',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125944411,'6a302cc5a9a14e9e9ebeb1d50044d915',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125944411,'6a302cc5a9a14e9e9ebeb1d50044d915',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125944411,'6a302cc5a9a14e9e9ebeb1d50044d915',0,0);
INSERT INTO "metrics" VALUES('seconds',2.25974500062875449657e-03,1798125944411,'6a302cc5a9a14e9e9ebeb1d50044d915',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',8.9493873857609,1798125944411,'6a302cc5a9a14e9e9ebeb1d50044d915',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-1.75500471823676491562e+01,1798125944411,'6a302cc5a9a14e9e9ebeb1d50044d915',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',4.0,1798125944411,'6a302cc5a9a14e9e9ebeb1d50044d915',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',2.0,1798125944411,'6a302cc5a9a14e9e9ebeb1d50044d915',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',7.0,1798125944411,'6a302cc5a9a14e9e9ebeb1d50044d915',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',4.0,1798125944411,'6a302cc5a9a14e9e9ebeb1d50044d915',0,0);
INSERT INTO "metrics" VALUES('difference',-2.96925748329849081841e-01,1798125944411,'6a302cc5a9a14e9e9ebeb1d50044d915',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.37555296848154966931e+02,1798125944411,'6a302cc5a9a14e9e9ebeb1d50044d915',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.37200212458573219016e+02,1798125944411,'6a302cc5a9a14e9e9ebeb1d50044d915',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.25457509639509225954e+02,1798125944411,'6a302cc5a9a14e9e9ebeb1d50044d915',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.25457509639509225954e+02,1798125944411,'6a302cc5a9a14e9e9ebeb1d50044d915',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.25457509639509225954e+02,1798125944411,'6a302cc5a9a14e9e9ebeb1d50044d915',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.14425670137242491359e+02,1798125944411,'6a302cc5a9a14e9e9ebeb1d50044d915',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.14425670137242491359e+02,1798125944411,'6a302cc5a9a14e9e9ebeb1d50044d915',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.14425670137242491359e+02,1798125944411,'6a302cc5a9a14e9e9ebeb1d50044d915',8,0);
INSERT INTO "metrics" VALUES('partial_score',-5.21326231252471572474e+00,1798125944479,'0f21204842794b85abc5f5173ed1588b',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.11251057352829946017e+02,1798125944479,'0f21204842794b85abc5f5173ed1588b',0,0);
INSERT INTO "metrics" VALUES('objective',3.11251057352829946017e+02,1798125944479,'0f21204842794b85abc5f5173ed1588b',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',2.0,1798125944479,'0f21204842794b85abc5f5173ed1588b',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125944479,'0f21204842794b85abc5f5173ed1588b',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125944479,'0f21204842794b85abc5f5173ed1588b',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125944479,'0f21204842794b85abc5f5173ed1588b',0,0);
INSERT INTO "metrics" VALUES('seconds',1.96121599992693518288e-03,1798125944479,'0f21204842794b85abc5f5173ed1588b',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',7.37954950858815550418e+00,1798125944479,'0f21204842794b85abc5f5173ed1588b',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-1.78060741336375869536e+01,1798125944479,'0f21204842794b85abc5f5173ed1588b',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',1.0,1798125944479,'0f21204842794b85abc5f5173ed1588b',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',1.0,1798125944479,'0f21204842794b85abc5f5173ed1588b',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',2.0,1798125944479,'0f21204842794b85abc5f5173ed1588b',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',1.0,1798125944479,'0f21204842794b85abc5f5173ed1588b',0,0);
INSERT INTO "metrics" VALUES('difference',-1.20985816255119127404e+00,1798125944479,'0f21204842794b85abc5f5173ed1588b',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.37555296848154966931e+02,1798125944479,'0f21204842794b85abc5f5173ed1588b',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.15750545280044093488e+02,1798125944479,'0f21204842794b85abc5f5173ed1588b',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.11251057352829946017e+02,1798125944479,'0f21204842794b85abc5f5173ed1588b',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.11251057352829946017e+02,1798125944479,'0f21204842794b85abc5f5173ed1588b',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.11251057352829946017e+02,1798125944479,'0f21204842794b85abc5f5173ed1588b',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.11251057352829946017e+02,1798125944479,'0f21204842794b85abc5f5173ed1588b',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.11251057352829946017e+02,1798125944479,'0f21204842794b85abc5f5173ed1588b',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.11251057352829946017e+02,1798125944479,'0f21204842794b85abc5f5173ed1588b',8,0);
INSERT INTO "metrics" VALUES('partial_score',-2.60515890230904822999e+00,1798125944552,'c651d1f0a67f4210914dedc6d9ef151f',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.20545508732171299478e+02,1798125944552,'c651d1f0a67f4210914dedc6d9ef151f',0,0);
INSERT INTO "metrics" VALUES('objective',3.20545508732171299478e+02,1798125944552,'c651d1f0a67f4210914dedc6d9ef151f',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',5.0,1798125944552,'c651d1f0a67f4210914dedc6d9ef151f',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125944552,'c651d1f0a67f4210914dedc6d9ef151f',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125944552,'c651d1f0a67f4210914dedc6d9ef151f',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125944552,'c651d1f0a67f4210914dedc6d9ef151f',0,0);
INSERT INTO "metrics" VALUES('seconds',2.17918300108976836781e-03,1798125944552,'c651d1f0a67f4210914dedc6d9ef151f',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',1.25957563290194904934e+01,1798125944552,'c651d1f0a67f4210914dedc6d9ef151f',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-1.78060741336375869536e+01,1798125944552,'c651d1f0a67f4210914dedc6d9ef151f',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',4.0,1798125944552,'c651d1f0a67f4210914dedc6d9ef151f',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',5.0,1798125944552,'c651d1f0a67f4210914dedc6d9ef151f',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',7.0,1798125944552,'c651d1f0a67f4210914dedc6d9ef151f',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',7.0,1798125944552,'c651d1f0a67f4210914dedc6d9ef151f',0,0);
INSERT INTO "metrics" VALUES('difference',1.3982452476644762207e+00,1798125944552,'c651d1f0a67f4210914dedc6d9ef151f',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.37555296848154966931e+02,1798125944552,'c651d1f0a67f4210914dedc6d9ef151f',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.37200212458573219016e+02,1798125944552,'c651d1f0a67f4210914dedc6d9ef151f',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.28689671317651345818e+02,1798125944552,'c651d1f0a67f4210914dedc6d9ef151f',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.28689671317651345818e+02,1798125944552,'c651d1f0a67f4210914dedc6d9ef151f',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.28689671317651345818e+02,1798125944552,'c651d1f0a67f4210914dedc6d9ef151f',5,0);
INSERT INTO "metrics" VALUES('best_so_far',320.925170305396,1798125944552,'c651d1f0a67f4210914dedc6d9ef151f',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.20545508732171299478e+02,1798125944552,'c651d1f0a67f4210914dedc6d9ef151f',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.20545508732171299478e+02,1798125944552,'c651d1f0a67f4210914dedc6d9ef151f',8,0);
INSERT INTO "metrics" VALUES('partial_score',-6.60954912625918744595e+00,1798125944627,'888f43e7c7414d0899f6a8eb233d4a00',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.06863723178556142552e+02,1798125944627,'888f43e7c7414d0899f6a8eb233d4a00',0,0);
INSERT INTO "metrics" VALUES('objective',3.06863723178556142552e+02,1798125944627,'888f43e7c7414d0899f6a8eb233d4a00',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',5.0,1798125944627,'888f43e7c7414d0899f6a8eb233d4a00',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125944627,'888f43e7c7414d0899f6a8eb233d4a00',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125944627,'888f43e7c7414d0899f6a8eb233d4a00',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125944627,'888f43e7c7414d0899f6a8eb233d4a00',0,0);
INSERT INTO "metrics" VALUES('seconds',2.12860800161251972895e-03,1798125944627,'888f43e7c7414d0899f6a8eb233d4a00',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',6.55044910911200162217e+00,1798125944627,'888f43e7c7414d0899f6a8eb233d4a00',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-1.9769547361630376514e+01,1798125944627,'888f43e7c7414d0899f6a8eb233d4a00',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',4.0,1798125944627,'888f43e7c7414d0899f6a8eb233d4a00',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',1.0,1798125944627,'888f43e7c7414d0899f6a8eb233d4a00',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',7.0,1798125944627,'888f43e7c7414d0899f6a8eb233d4a00',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',2.0,1798125944627,'888f43e7c7414d0899f6a8eb233d4a00',0,0);
INSERT INTO "metrics" VALUES('difference',-2.60614497628566255116e+00,1798125944627,'888f43e7c7414d0899f6a8eb233d4a00',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.37555296848154966931e+02,1798125944627,'888f43e7c7414d0899f6a8eb233d4a00',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.20243648854007119559e+02,1798125944627,'888f43e7c7414d0899f6a8eb233d4a00',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.20243648854007119559e+02,1798125944627,'888f43e7c7414d0899f6a8eb233d4a00',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.19424873146359516334e+02,1798125944627,'888f43e7c7414d0899f6a8eb233d4a00',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.16133583203438774935e+02,1798125944627,'888f43e7c7414d0899f6a8eb233d4a00',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.16133583203438774935e+02,1798125944627,'888f43e7c7414d0899f6a8eb233d4a00',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.06863723178556142552e+02,1798125944627,'888f43e7c7414d0899f6a8eb233d4a00',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.06863723178556142552e+02,1798125944627,'888f43e7c7414d0899f6a8eb233d4a00',8,0);
INSERT INTO "metrics" VALUES('partial_score',-4.42758525646958656096e+00,1798125944692,'b7364c94955f4439a3585a1cba05cb67',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.14635521000564324358e+02,1798125944692,'b7364c94955f4439a3585a1cba05cb67',0,0);
INSERT INTO "metrics" VALUES('objective',3.14635521000564324358e+02,1798125944692,'b7364c94955f4439a3585a1cba05cb67',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',3.25,1798125944692,'b7364c94955f4439a3585a1cba05cb67',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125944692,'b7364c94955f4439a3585a1cba05cb67',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125944692,'b7364c94955f4439a3585a1cba05cb67',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125944692,'b7364c94955f4439a3585a1cba05cb67',0,0);
INSERT INTO "metrics" VALUES('seconds',1.95544300072469923179e-03,1798125944692,'b7364c94955f4439a3585a1cba05cb67',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',1.09143768486912033925e+01,1798125944692,'b7364c94955f4439a3585a1cba05cb67',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-1.9769547361630376514e+01,1798125944692,'b7364c94955f4439a3585a1cba05cb67',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',4.0,1798125944692,'b7364c94955f4439a3585a1cba05cb67',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',4.0,1798125944692,'b7364c94955f4439a3585a1cba05cb67',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',7.0,1798125944692,'b7364c94955f4439a3585a1cba05cb67',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',6.0,1798125944692,'b7364c94955f4439a3585a1cba05cb67',0,0);
INSERT INTO "metrics" VALUES('difference',-4.24181106496061888222e-01,1798125944692,'b7364c94955f4439a3585a1cba05cb67',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.37555296848154966931e+02,1798125944692,'b7364c94955f4439a3585a1cba05cb67',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.37200212458573219016e+02,1798125944692,'b7364c94955f4439a3585a1cba05cb67',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.25457509639509225954e+02,1798125944692,'b7364c94955f4439a3585a1cba05cb67',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.25457509639509225954e+02,1798125944692,'b7364c94955f4439a3585a1cba05cb67',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.22166219696588484577e+02,1798125944692,'b7364c94955f4439a3585a1cba05cb67',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.14635521000564324358e+02,1798125944692,'b7364c94955f4439a3585a1cba05cb67',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.14635521000564324358e+02,1798125944692,'b7364c94955f4439a3585a1cba05cb67',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.14635521000564324358e+02,1798125944692,'b7364c94955f4439a3585a1cba05cb67',8,0);
INSERT INTO "metrics" VALUES('partial_score',-6.67193424604016804835e+00,1798125944753,'bbd632bb7ce7480d8259721c6c97a289',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.0664112347758702981e+02,1798125944753,'bbd632bb7ce7480d8259721c6c97a289',0,0);
INSERT INTO "metrics" VALUES('objective',3.0664112347758702981e+02,1798125944753,'bbd632bb7ce7480d8259721c6c97a289',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',5.0,1798125944753,'bbd632bb7ce7480d8259721c6c97a289',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125944753,'bbd632bb7ce7480d8259721c6c97a289',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125944753,'bbd632bb7ce7480d8259721c6c97a289',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125944753,'bbd632bb7ce7480d8259721c6c97a289',0,0);
INSERT INTO "metrics" VALUES('seconds',2.04642499988949566613e-03,1798125944753,'bbd632bb7ce7480d8259721c6c97a289',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',6.42567886955004,1798125944753,'bbd632bb7ce7480d8259721c6c97a289',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-1.9769547361630376514e+01,1798125944753,'bbd632bb7ce7480d8259721c6c97a289',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',4.0,1798125944753,'bbd632bb7ce7480d8259721c6c97a289',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',3.0,1798125944753,'bbd632bb7ce7480d8259721c6c97a289',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',7.0,1798125944753,'bbd632bb7ce7480d8259721c6c97a289',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',5.0,1798125944753,'bbd632bb7ce7480d8259721c6c97a289',0,0);
INSERT INTO "metrics" VALUES('difference',-2.66853009606664359765e+00,1798125944753,'bbd632bb7ce7480d8259721c6c97a289',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.37555296848154966931e+02,1798125944753,'bbd632bb7ce7480d8259721c6c97a289',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.20243648854007119559e+02,1798125944753,'bbd632bb7ce7480d8259721c6c97a289',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.20243648854007119559e+02,1798125944753,'bbd632bb7ce7480d8259721c6c97a289',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.19424873146359516334e+02,1798125944753,'bbd632bb7ce7480d8259721c6c97a289',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.16133583203438774935e+02,1798125944753,'bbd632bb7ce7480d8259721c6c97a289',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.16133583203438774935e+02,1798125944753,'bbd632bb7ce7480d8259721c6c97a289',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.0664112347758702981e+02,1798125944753,'bbd632bb7ce7480d8259721c6c97a289',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.0664112347758702981e+02,1798125944753,'bbd632bb7ce7480d8259721c6c97a289',8,0);
INSERT INTO "metrics" VALUES('partial_score',-5.24619526700436278332e+00,1798125944814,'06bc4a48190b4b708a6d8baf7b455c73',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.11718386872009830309e+02,1798125944814,'06bc4a48190b4b708a6d8baf7b455c73',0,0);
INSERT INTO "metrics" VALUES('objective',3.11718386872009830309e+02,1798125944814,'06bc4a48190b4b708a6d8baf7b455c73',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',3.25,1798125944814,'06bc4a48190b4b708a6d8baf7b455c73',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125944814,'06bc4a48190b4b708a6d8baf7b455c73',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125944814,'06bc4a48190b4b708a6d8baf7b455c73',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125944814,'06bc4a48190b4b708a6d8baf7b455c73',0,0);
INSERT INTO "metrics" VALUES('seconds',1.90159299972947337664e-03,1798125944814,'06bc4a48190b4b708a6d8baf7b455c73',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',9.27715682762165094743e+00,1798125944814,'06bc4a48190b4b708a6d8baf7b455c73',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-1.9769547361630376514e+01,1798125944814,'06bc4a48190b4b708a6d8baf7b455c73',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',4.0,1798125944814,'06bc4a48190b4b708a6d8baf7b455c73',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',1.0,1798125944814,'06bc4a48190b4b708a6d8baf7b455c73',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',7.0,1798125944814,'06bc4a48190b4b708a6d8baf7b455c73',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',1.0,1798125944814,'06bc4a48190b4b708a6d8baf7b455c73',0,0);
INSERT INTO "metrics" VALUES('difference',-1.24279111703083833262e+00,1798125944814,'06bc4a48190b4b708a6d8baf7b455c73',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.37555296848154966931e+02,1798125944814,'06bc4a48190b4b708a6d8baf7b455c73',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.37200212458573219016e+02,1798125944814,'06bc4a48190b4b708a6d8baf7b455c73',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.25457509639509225954e+02,1798125944814,'06bc4a48190b4b708a6d8baf7b455c73',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.25457509639509225954e+02,1798125944814,'06bc4a48190b4b708a6d8baf7b455c73',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.22166219696588484577e+02,1798125944814,'06bc4a48190b4b708a6d8baf7b455c73',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.11718386872009830309e+02,1798125944814,'06bc4a48190b4b708a6d8baf7b455c73',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.11718386872009830309e+02,1798125944814,'06bc4a48190b4b708a6d8baf7b455c73',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.11718386872009830309e+02,1798125944814,'06bc4a48190b4b708a6d8baf7b455c73',8,0);
INSERT INTO "metrics" VALUES('partial_score',-3.90132872277417108719e+00,1798125944868,'7e6b42e7033744d88aef43f5931f5591',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.16512504559214391964e+02,1798125944868,'7e6b42e7033744d88aef43f5931f5591',0,0);
INSERT INTO "metrics" VALUES('objective',3.16512504559214391964e+02,1798125944868,'7e6b42e7033744d88aef43f5931f5591',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',3.25,1798125944868,'7e6b42e7033744d88aef43f5931f5591',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125944868,'7e6b42e7033744d88aef43f5931f5591',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125944868,'7e6b42e7033744d88aef43f5931f5591',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125944868,'7e6b42e7033744d88aef43f5931f5591',0,0);
INSERT INTO "metrics" VALUES('seconds',1.83192999907078046817e-03,1798125944868,'7e6b42e7033744d88aef43f5931f5591',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',1.19668899160820352278e+01,1798125944868,'7e6b42e7033744d88aef43f5931f5591',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-1.9769547361630376514e+01,1798125944868,'7e6b42e7033744d88aef43f5931f5591',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',4.0,1798125944868,'7e6b42e7033744d88aef43f5931f5591',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',1.0,1798125944868,'7e6b42e7033744d88aef43f5931f5591',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',3.0,1798125944868,'7e6b42e7033744d88aef43f5931f5591',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',1.0,1798125944868,'7e6b42e7033744d88aef43f5931f5591',0,0);
INSERT INTO "metrics" VALUES('difference',1.02075427199353363505e-01,1798125944868,'7e6b42e7033744d88aef43f5931f5591',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.37555296848154966931e+02,1798125944868,'7e6b42e7033744d88aef43f5931f5591',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.20616978142901359665e+02,1798125944868,'7e6b42e7033744d88aef43f5931f5591',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.20616978142901359665e+02,1798125944868,'7e6b42e7033744d88aef43f5931f5591',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.20616978142901359665e+02,1798125944868,'7e6b42e7033744d88aef43f5931f5591',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.16512504559214391964e+02,1798125944868,'7e6b42e7033744d88aef43f5931f5591',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.16512504559214391964e+02,1798125944868,'7e6b42e7033744d88aef43f5931f5591',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.16512504559214391964e+02,1798125944868,'7e6b42e7033744d88aef43f5931f5591',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.16512504559214391964e+02,1798125944868,'7e6b42e7033744d88aef43f5931f5591',8,0);
INSERT INTO "metrics" VALUES('partial_score',-6.73210050027830053664e+00,1798125944926,'bd1e7920a2984554a7909a17d600d185',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.05837525245232654935e+02,1798125944926,'bd1e7920a2984554a7909a17d600d185',0,0);
INSERT INTO "metrics" VALUES('objective',3.05837525245232654935e+02,1798125944926,'bd1e7920a2984554a7909a17d600d185',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',3.25,1798125944926,'bd1e7920a2984554a7909a17d600d185',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125944926,'bd1e7920a2984554a7909a17d600d185',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125944926,'bd1e7920a2984554a7909a17d600d185',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125944926,'bd1e7920a2984554a7909a17d600d185',0,0);
INSERT INTO "metrics" VALUES('seconds',1.84317199932593211997e-03,1798125944926,'bd1e7920a2984554a7909a17d600d185',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',4.34187313308098588038e+00,1798125944926,'bd1e7920a2984554a7909a17d600d185',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-1.78060741336375869536e+01,1798125944926,'bd1e7920a2984554a7909a17d600d185',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',1.0,1798125944926,'bd1e7920a2984554a7909a17d600d185',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',2.0,1798125944926,'bd1e7920a2984554a7909a17d600d185',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',2.0,1798125944926,'bd1e7920a2984554a7909a17d600d185',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',3.0,1798125944926,'bd1e7920a2984554a7909a17d600d185',0,0);
INSERT INTO "metrics" VALUES('difference',-2.72869635030477564185e+00,1798125944926,'bd1e7920a2984554a7909a17d600d185',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.37555296848154966931e+02,1798125944926,'bd1e7920a2984554a7909a17d600d185',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.15750545280044093488e+02,1798125944926,'bd1e7920a2984554a7909a17d600d185',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.1362364215488412356e+02,1798125944926,'bd1e7920a2984554a7909a17d600d185',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.1362364215488412356e+02,1798125944926,'bd1e7920a2984554a7909a17d600d185',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.1362364215488412356e+02,1798125944926,'bd1e7920a2984554a7909a17d600d185',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.1362364215488412356e+02,1798125944926,'bd1e7920a2984554a7909a17d600d185',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.05837525245232654935e+02,1798125944926,'bd1e7920a2984554a7909a17d600d185',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.05837525245232654935e+02,1798125944926,'bd1e7920a2984554a7909a17d600d185',8,0);
INSERT INTO "metrics" VALUES('partial_score',-8.61437089620111,1798125944987,'9a647c91394240d187132f8d02bce450',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.9913317969462906375e+02,1798125944987,'9a647c91394240d187132f8d02bce450',0,0);
INSERT INTO "metrics" VALUES('objective',2.9913317969462906375e+02,1798125944987,'9a647c91394240d187132f8d02bce450',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',4.5,1798125944987,'9a647c91394240d187132f8d02bce450',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125944987,'9a647c91394240d187132f8d02bce450',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125944987,'9a647c91394240d187132f8d02bce450',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125944987,'9a647c91394240d187132f8d02bce450',0,0);
INSERT INTO "metrics" VALUES('seconds',2.4495190007201017579e-03,1798125944987,'9a647c91394240d187132f8d02bce450',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',5.77332341235366364173e-01,1798125944987,'9a647c91394240d187132f8d02bce450',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-1.78060741336375869536e+01,1798125944987,'9a647c91394240d187132f8d02bce450',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',1.0,1798125944987,'9a647c91394240d187132f8d02bce450',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',4.0,1798125944987,'9a647c91394240d187132f8d02bce450',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',2.0,1798125944987,'9a647c91394240d187132f8d02bce450',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',6.0,1798125944987,'9a647c91394240d187132f8d02bce450',0,0);
INSERT INTO "metrics" VALUES('difference',-4.61096674622758584405e+00,1798125944987,'9a647c91394240d187132f8d02bce450',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.37555296848154966931e+02,1798125944987,'9a647c91394240d187132f8d02bce450',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.15750545280044093488e+02,1798125944987,'9a647c91394240d187132f8d02bce450',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.1362364215488412356e+02,1798125944987,'9a647c91394240d187132f8d02bce450',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.1362364215488412356e+02,1798125944987,'9a647c91394240d187132f8d02bce450',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.1362364215488412356e+02,1798125944987,'9a647c91394240d187132f8d02bce450',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.1362364215488412356e+02,1798125944987,'9a647c91394240d187132f8d02bce450',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.05837525245232654935e+02,1798125944987,'9a647c91394240d187132f8d02bce450',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.9913317969462906375e+02,1798125944987,'9a647c91394240d187132f8d02bce450',8,0);
INSERT INTO "metrics" VALUES('partial_score',-5.28191802032443913361e+00,1798125945049,'5b5a15b30d8f44b5a8b43ae1deccaee8',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.11006820862985421181e+02,1798125945049,'5b5a15b30d8f44b5a8b43ae1deccaee8',0,0);
INSERT INTO "metrics" VALUES('objective',3.11006820862985421181e+02,1798125945049,'5b5a15b30d8f44b5a8b43ae1deccaee8',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',5.5,1798125945049,'5b5a15b30d8f44b5a8b43ae1deccaee8',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125945049,'5b5a15b30d8f44b5a8b43ae1deccaee8',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125945049,'5b5a15b30d8f44b5a8b43ae1deccaee8',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125945049,'5b5a15b30d8f44b5a8b43ae1deccaee8',0,0);
INSERT INTO "metrics" VALUES('seconds',1.98543200008316489402e-03,1798125945049,'5b5a15b30d8f44b5a8b43ae1deccaee8',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',7.24223809298870868644e+00,1798125945049,'5b5a15b30d8f44b5a8b43ae1deccaee8',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-1.78060741336375869536e+01,1798125945049,'5b5a15b30d8f44b5a8b43ae1deccaee8',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',4.0,1798125945049,'5b5a15b30d8f44b5a8b43ae1deccaee8',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',5.0,1798125945049,'5b5a15b30d8f44b5a8b43ae1deccaee8',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',7.0,1798125945049,'5b5a15b30d8f44b5a8b43ae1deccaee8',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',8.0,1798125945049,'5b5a15b30d8f44b5a8b43ae1deccaee8',0,0);
INSERT INTO "metrics" VALUES('difference',-1.27851387035091446087e+00,1798125945049,'5b5a15b30d8f44b5a8b43ae1deccaee8',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.37555296848154966931e+02,1798125945049,'5b5a15b30d8f44b5a8b43ae1deccaee8',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.37200212458573219016e+02,1798125945049,'5b5a15b30d8f44b5a8b43ae1deccaee8',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.25457509639509225954e+02,1798125945049,'5b5a15b30d8f44b5a8b43ae1deccaee8',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.25457509639509225954e+02,1798125945049,'5b5a15b30d8f44b5a8b43ae1deccaee8',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.24478617966137676369e+02,1798125945049,'5b5a15b30d8f44b5a8b43ae1deccaee8',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.22170466022389234694e+02,1798125945049,'5b5a15b30d8f44b5a8b43ae1deccaee8',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.11006820862985421181e+02,1798125945049,'5b5a15b30d8f44b5a8b43ae1deccaee8',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.11006820862985421181e+02,1798125945049,'5b5a15b30d8f44b5a8b43ae1deccaee8',8,0);
INSERT INTO "metrics" VALUES('partial_score',5.75261680825650678627e+00,1798125945112,'3b29544c03764932b1e3bb6ebcb74667',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.11060379169814268615e+02,1798125945112,'3b29544c03764932b1e3bb6ebcb74667',0,0);
INSERT INTO "metrics" VALUES('objective',3.11060379169814268615e+02,1798125945112,'3b29544c03764932b1e3bb6ebcb74667',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',5.75,1798125945112,'3b29544c03764932b1e3bb6ebcb74667',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125945112,'3b29544c03764932b1e3bb6ebcb74667',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125945112,'3b29544c03764932b1e3bb6ebcb74667',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125945112,'3b29544c03764932b1e3bb6ebcb74667',0,0);
INSERT INTO "metrics" VALUES('seconds',0.00198023599955377,1798125945112,'3b29544c03764932b1e3bb6ebcb74667',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',1.8076141845234332095e+01,1798125945112,'3b29544c03764932b1e3bb6ebcb74667',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-6.5709082287213185225e+00,1798125945112,'3b29544c03764932b1e3bb6ebcb74667',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',2.0,1798125945112,'3b29544c03764932b1e3bb6ebcb74667',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',5.0,1798125945112,'3b29544c03764932b1e3bb6ebcb74667',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',4.0,1798125945112,'3b29544c03764932b1e3bb6ebcb74667',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',8.0,1798125945112,'3b29544c03764932b1e3bb6ebcb74667',0,0);
INSERT INTO "metrics" VALUES('difference',0.0,1798125945112,'3b29544c03764932b1e3bb6ebcb74667',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.68257167904848813576e+02,1798125945112,'3b29544c03764932b1e3bb6ebcb74667',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.35675376433903181814e+02,1798125945112,'3b29544c03764932b1e3bb6ebcb74667',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.3113073022485247066e+02,1798125945112,'3b29544c03764932b1e3bb6ebcb74667',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.2473772923573591242e+02,1798125945112,'3b29544c03764932b1e3bb6ebcb74667',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.18837039029404081705e+02,1798125945112,'3b29544c03764932b1e3bb6ebcb74667',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.1497456797749077851e+02,1798125945112,'3b29544c03764932b1e3bb6ebcb74667',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.11060379169814268615e+02,1798125945112,'3b29544c03764932b1e3bb6ebcb74667',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.11060379169814268615e+02,1798125945112,'3b29544c03764932b1e3bb6ebcb74667',8,0);
INSERT INTO "metrics" VALUES('partial_score',1.57387863671909791207e+01,1798125945171,'92803a3651ae418a8e3cfbd9e76b90ab',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.36779096957693752762e+02,1798125945171,'92803a3651ae418a8e3cfbd9e76b90ab',0,0);
INSERT INTO "metrics" VALUES('objective',3.36779096957693752762e+02,1798125945171,'92803a3651ae418a8e3cfbd9e76b90ab',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',6.0,1798125945171,'92803a3651ae418a8e3cfbd9e76b90ab',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125945171,'92803a3651ae418a8e3cfbd9e76b90ab',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125945171,'92803a3651ae418a8e3cfbd9e76b90ab',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125945171,'92803a3651ae418a8e3cfbd9e76b90ab',0,0);
INSERT INTO "metrics" VALUES('seconds',2.04105199964033090509e-03,1798125945171,'92803a3651ae418a8e3cfbd9e76b90ab',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',2.02040415780672972796e+01,1798125945171,'92803a3651ae418a8e3cfbd9e76b90ab',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',1.12735311563146627382e+01,1798125945171,'92803a3651ae418a8e3cfbd9e76b90ab',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',4.0,1798125945171,'92803a3651ae418a8e3cfbd9e76b90ab',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',2.0,1798125945171,'92803a3651ae418a8e3cfbd9e76b90ab',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',5.0,1798125945171,'92803a3651ae418a8e3cfbd9e76b90ab',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',4.0,1798125945171,'92803a3651ae418a8e3cfbd9e76b90ab',0,0);
INSERT INTO "metrics" VALUES('difference',9.98616955893447,1798125945171,'92803a3651ae418a8e3cfbd9e76b90ab',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.68257167904848813576e+02,1798125945171,'92803a3651ae418a8e3cfbd9e76b90ab',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.6007349034425010358e+02,1798125945171,'92803a3651ae418a8e3cfbd9e76b90ab',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.53693852178897827787e+02,1798125945171,'92803a3651ae418a8e3cfbd9e76b90ab',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.53693852178897827787e+02,1798125945171,'92803a3651ae418a8e3cfbd9e76b90ab',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.38926863125301679256e+02,1798125945171,'92803a3651ae418a8e3cfbd9e76b90ab',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.37375060910232718917e+02,1798125945171,'92803a3651ae418a8e3cfbd9e76b90ab',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.37375060910232718917e+02,1798125945171,'92803a3651ae418a8e3cfbd9e76b90ab',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.36779096957693752762e+02,1798125945171,'92803a3651ae418a8e3cfbd9e76b90ab',8,0);
INSERT INTO "metrics" VALUES('partial_score',1.0619830067480918956e+01,1798125945232,'afb1b11d3afb47a2a474249435fd9aad',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.25870101770659061904e+02,1798125945232,'afb1b11d3afb47a2a474249435fd9aad',0,0);
INSERT INTO "metrics" VALUES('objective',3.25870101770659061904e+02,1798125945232,'afb1b11d3afb47a2a474249435fd9aad',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',4.25,1798125945232,'afb1b11d3afb47a2a474249435fd9aad',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125945232,'afb1b11d3afb47a2a474249435fd9aad',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125945232,'afb1b11d3afb47a2a474249435fd9aad',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125945232,'afb1b11d3afb47a2a474249435fd9aad',0,0);
INSERT INTO "metrics" VALUES('seconds',1.98008599954846431501e-03,1798125945232,'afb1b11d3afb47a2a474249435fd9aad',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',2.46724864986419483163e+01,1798125945232,'afb1b11d3afb47a2a474249435fd9aad',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-3.43282636368011129235e+00,1798125945232,'afb1b11d3afb47a2a474249435fd9aad',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',1.0,1798125945232,'afb1b11d3afb47a2a474249435fd9aad',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',5.0,1798125945232,'afb1b11d3afb47a2a474249435fd9aad',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',2.0,1798125945232,'afb1b11d3afb47a2a474249435fd9aad',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',8.0,1798125945232,'afb1b11d3afb47a2a474249435fd9aad',0,0);
INSERT INTO "metrics" VALUES('difference',4.86721325922441128142e+00,1798125945232,'afb1b11d3afb47a2a474249435fd9aad',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.68257167904848813576e+02,1798125945232,'afb1b11d3afb47a2a474249435fd9aad',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.54361215063442273279e+02,1798125945232,'afb1b11d3afb47a2a474249435fd9aad',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.4968283779180052307e+02,1798125945232,'afb1b11d3afb47a2a474249435fd9aad',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.41379617620559542949e+02,1798125945232,'afb1b11d3afb47a2a474249435fd9aad',4,0);
INSERT INTO "metrics" VALUES('best_so_far',336.750893831468,1798125945232,'afb1b11d3afb47a2a474249435fd9aad',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.33438310370025249086e+02,1798125945232,'afb1b11d3afb47a2a474249435fd9aad',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.25870101770659061904e+02,1798125945232,'afb1b11d3afb47a2a474249435fd9aad',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.25870101770659061904e+02,1798125945232,'afb1b11d3afb47a2a474249435fd9aad',8,0);
INSERT INTO "metrics" VALUES('partial_score',1.30439401178108340675e+01,1798125945292,'9b59f2779f554991a2079b626849972a',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.31076595578138437752e+02,1798125945292,'9b59f2779f554991a2079b626849972a',0,0);
INSERT INTO "metrics" VALUES('objective',3.31076595578138437752e+02,1798125945292,'9b59f2779f554991a2079b626849972a',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',6.75,1798125945292,'9b59f2779f554991a2079b626849972a',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125945292,'9b59f2779f554991a2079b626849972a',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125945292,'9b59f2779f554991a2079b626849972a',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125945292,'9b59f2779f554991a2079b626849972a',0,0);
INSERT INTO "metrics" VALUES('seconds',2.12318200055960915051e-03,1798125945292,'9b59f2779f554991a2079b626849972a',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',2.23528022354886921627e+01,1798125945292,'9b59f2779f554991a2079b626849972a',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',3.73507800013297508456e+00,1798125945292,'9b59f2779f554991a2079b626849972a',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',4.0,1798125945292,'9b59f2779f554991a2079b626849972a',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',4.0,1798125945292,'9b59f2779f554991a2079b626849972a',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',7.0,1798125945292,'9b59f2779f554991a2079b626849972a',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',6.0,1798125945292,'9b59f2779f554991a2079b626849972a',0,0);
INSERT INTO "metrics" VALUES('difference',7.29132330955432639285e+00,1798125945292,'9b59f2779f554991a2079b626849972a',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.68257167904848813576e+02,1798125945292,'9b59f2779f554991a2079b626849972a',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.63652590540393532586e+02,1798125945292,'9b59f2779f554991a2079b626849972a',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.51403762449024497987e+02,1798125945292,'9b59f2779f554991a2079b626849972a',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.51403762449024497987e+02,1798125945292,'9b59f2779f554991a2079b626849972a',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.45569974951327139943e+02,1798125945292,'9b59f2779f554991a2079b626849972a',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.44622571364594307394e+02,1798125945292,'9b59f2779f554991a2079b626849972a',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.41786435679807198083e+02,1798125945292,'9b59f2779f554991a2079b626849972a',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.31076595578138437752e+02,1798125945292,'9b59f2779f554991a2079b626849972a',8,0);
INSERT INTO "metrics" VALUES('partial_score',1.14940339356377947406e+01,1798125945356,'f97f23f268814d1a9c6fb37ff30f1473',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.24332542004396316313e+02,1798125945356,'f97f23f268814d1a9c6fb37ff30f1473',0,0);
INSERT INTO "metrics" VALUES('objective',3.24332542004396316313e+02,1798125945356,'f97f23f268814d1a9c6fb37ff30f1473',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',6.5,1798125945356,'f97f23f268814d1a9c6fb37ff30f1473',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125945356,'f97f23f268814d1a9c6fb37ff30f1473',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125945356,'f97f23f268814d1a9c6fb37ff30f1473',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125945356,'f97f23f268814d1a9c6fb37ff30f1473',0,0);
INSERT INTO "metrics" VALUES('seconds',2.08730600184026116039e-03,1798125945356,'f97f23f268814d1a9c6fb37ff30f1473',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',16.0950585717508,1798125945356,'f97f23f268814d1a9c6fb37ff30f1473',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',6.89300929952478558249e+00,1798125945356,'f97f23f268814d1a9c6fb37ff30f1473',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',4.0,1798125945356,'f97f23f268814d1a9c6fb37ff30f1473',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',1.0,1798125945356,'f97f23f268814d1a9c6fb37ff30f1473',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',7.0,1798125945356,'f97f23f268814d1a9c6fb37ff30f1473',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',1.0,1798125945356,'f97f23f268814d1a9c6fb37ff30f1473',0,0);
INSERT INTO "metrics" VALUES('difference',5.74141712738128617843e+00,1798125945356,'f97f23f268814d1a9c6fb37ff30f1473',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.68257167904848813576e+02,1798125945356,'f97f23f268814d1a9c6fb37ff30f1473',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.63652590540393532586e+02,1798125945356,'f97f23f268814d1a9c6fb37ff30f1473',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.51403762449024497987e+02,1798125945356,'f97f23f268814d1a9c6fb37ff30f1473',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.40764425553684816342e+02,1798125945356,'f97f23f268814d1a9c6fb37ff30f1473',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.40077482935264640683e+02,1798125945356,'f97f23f268814d1a9c6fb37ff30f1473',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.28497497898247047486e+02,1798125945356,'f97f23f268814d1a9c6fb37ff30f1473',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.27045765656891433085e+02,1798125945356,'f97f23f268814d1a9c6fb37ff30f1473',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.24332542004396316313e+02,1798125945356,'f97f23f268814d1a9c6fb37ff30f1473',8,0);
INSERT INTO "metrics" VALUES('partial_score',9.87880233863085,1798125945417,'8c3916ca91d54081a66da833cb39c3a6',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.17305174383465384826e+02,1798125945417,'8c3916ca91d54081a66da833cb39c3a6',0,0);
INSERT INTO "metrics" VALUES('objective',3.17305174383465384826e+02,1798125945417,'8c3916ca91d54081a66da833cb39c3a6',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',6.0,1798125945417,'8c3916ca91d54081a66da833cb39c3a6',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125945417,'8c3916ca91d54081a66da833cb39c3a6',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125945417,'8c3916ca91d54081a66da833cb39c3a6',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125945417,'8c3916ca91d54081a66da833cb39c3a6',0,0);
INSERT INTO "metrics" VALUES('seconds',2.14701900040381588041e-03,1798125945417,'8c3916ca91d54081a66da833cb39c3a6',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',8.4840735209470352629e+00,1798125945417,'8c3916ca91d54081a66da833cb39c3a6',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',1.12735311563146627382e+01,1798125945417,'8c3916ca91d54081a66da833cb39c3a6',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',4.0,1798125945417,'8c3916ca91d54081a66da833cb39c3a6',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',2.0,1798125945417,'8c3916ca91d54081a66da833cb39c3a6',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',7.0,1798125945417,'8c3916ca91d54081a66da833cb39c3a6',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',3.0,1798125945417,'8c3916ca91d54081a66da833cb39c3a6',0,0);
INSERT INTO "metrics" VALUES('difference',4.12618553037434221408e+00,1798125945417,'8c3916ca91d54081a66da833cb39c3a6',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.68257167904848813576e+02,1798125945417,'8c3916ca91d54081a66da833cb39c3a6',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.63652590540393532586e+02,1798125945417,'8c3916ca91d54081a66da833cb39c3a6',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.51403762449024497987e+02,1798125945417,'8c3916ca91d54081a66da833cb39c3a6',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.48635726593324420715e+02,1798125945417,'8c3916ca91d54081a66da833cb39c3a6',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.3050181014130822633e+02,1798125945417,'8c3916ca91d54081a66da833cb39c3a6',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.24805092535803510136e+02,1798125945417,'8c3916ca91d54081a66da833cb39c3a6',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.24805092535803510136e+02,1798125945417,'8c3916ca91d54081a66da833cb39c3a6',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.17305174383465327992e+02,1798125945417,'8c3916ca91d54081a66da833cb39c3a6',8,0);
INSERT INTO "metrics" VALUES('partial_score',7.92995746763219688801e+00,1798125945481,'e32bc355dd454915b02c35601f83ffcc',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.17596410343491129422e+02,1798125945481,'e32bc355dd454915b02c35601f83ffcc',0,0);
INSERT INTO "metrics" VALUES('objective',3.17596410343491129422e+02,1798125945481,'e32bc355dd454915b02c35601f83ffcc',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',4.0,1798125945481,'e32bc355dd454915b02c35601f83ffcc',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125945481,'e32bc355dd454915b02c35601f83ffcc',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125945481,'e32bc355dd454915b02c35601f83ffcc',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125945481,'e32bc355dd454915b02c35601f83ffcc',0,0);
INSERT INTO "metrics" VALUES('seconds',2.07345300032102386467e-03,1798125945481,'e32bc355dd454915b02c35601f83ffcc',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',2.07825810243604038865e+01,1798125945481,'e32bc355dd454915b02c35601f83ffcc',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-4.92266608909600744681e+00,1798125945481,'e32bc355dd454915b02c35601f83ffcc',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',2.0,1798125945481,'e32bc355dd454915b02c35601f83ffcc',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',3.0,1798125945481,'e32bc355dd454915b02c35601f83ffcc',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',4.0,1798125945481,'e32bc355dd454915b02c35601f83ffcc',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',5.0,1798125945481,'e32bc355dd454915b02c35601f83ffcc',0,0);
INSERT INTO "metrics" VALUES('difference',2.17734065937569,1798125945481,'e32bc355dd454915b02c35601f83ffcc',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.68257167904848813576e+02,1798125945481,'e32bc355dd454915b02c35601f83ffcc',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.35675376433903181814e+02,1798125945481,'e32bc355dd454915b02c35601f83ffcc',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.32682871125518886401e+02,1798125945481,'e32bc355dd454915b02c35601f83ffcc',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.26289870136402328161e+02,1798125945481,'e32bc355dd454915b02c35601f83ffcc',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.26289870136402328161e+02,1798125945481,'e32bc355dd454915b02c35601f83ffcc',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.20461374690353352425e+02,1798125945481,'e32bc355dd454915b02c35601f83ffcc',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.17596410343491129422e+02,1798125945481,'e32bc355dd454915b02c35601f83ffcc',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.17596410343491129422e+02,1798125945481,'e32bc355dd454915b02c35601f83ffcc',8,0);
INSERT INTO "metrics" VALUES('partial_score',1.29529328773599523567e+01,1798125945545,'89d706f9becc421f8e2b5ba1f9f50b6d',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.304384301071033292e+02,1798125945545,'89d706f9becc421f8e2b5ba1f9f50b6d',0,0);
INSERT INTO "metrics" VALUES('objective',3.304384301071033292e+02,1798125945545,'89d706f9becc421f8e2b5ba1f9f50b6d',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',5.0,1798125945545,'89d706f9becc421f8e2b5ba1f9f50b6d',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125945545,'89d706f9becc421f8e2b5ba1f9f50b6d',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125945545,'89d706f9becc421f8e2b5ba1f9f50b6d',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125945545,'89d706f9becc421f8e2b5ba1f9f50b6d',0,0);
INSERT INTO "metrics" VALUES('seconds',1.92013400055657257325e-03,1798125945545,'89d706f9becc421f8e2b5ba1f9f50b6d',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',21.6194742749529,1798125945545,'89d706f9becc421f8e2b5ba1f9f50b6d',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',4.28639147976700662923e+00,1798125945545,'89d706f9becc421f8e2b5ba1f9f50b6d',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',1.0,1798125945545,'89d706f9becc421f8e2b5ba1f9f50b6d',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',1.0,1798125945545,'89d706f9becc421f8e2b5ba1f9f50b6d',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',1.0,1798125945545,'89d706f9becc421f8e2b5ba1f9f50b6d',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',2.0,1798125945545,'89d706f9becc421f8e2b5ba1f9f50b6d',0,0);
INSERT INTO "metrics" VALUES('difference',7.20031606910344557093e+00,1798125945545,'89d706f9becc421f8e2b5ba1f9f50b6d',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.68257167904848813576e+02,1798125945545,'89d706f9becc421f8e2b5ba1f9f50b6d',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.47186661820923177408e+02,1798125945545,'89d706f9becc421f8e2b5ba1f9f50b6d',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.42509818131436873035e+02,1798125945545,'89d706f9becc421f8e2b5ba1f9f50b6d',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.38425137094434887782e+02,1798125945545,'89d706f9becc421f8e2b5ba1f9f50b6d',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.38425137094434887782e+02,1798125945545,'89d706f9becc421f8e2b5ba1f9f50b6d',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.32592784347720908048e+02,1798125945545,'89d706f9becc421f8e2b5ba1f9f50b6d',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.32592784347720908048e+02,1798125945545,'89d706f9becc421f8e2b5ba1f9f50b6d',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.30438430107103386034e+02,1798125945545,'89d706f9becc421f8e2b5ba1f9f50b6d',8,0);
INSERT INTO "metrics" VALUES('partial_score',1.49559114419223835312e+01,1798125945609,'d7ee1b833d45477c9c557826a12625eb',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.3591252704141390951e+02,1798125945609,'d7ee1b833d45477c9c557826a12625eb',0,0);
INSERT INTO "metrics" VALUES('objective',3.3591252704141390951e+02,1798125945609,'d7ee1b833d45477c9c557826a12625eb',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',6.25,1798125945609,'d7ee1b833d45477c9c557826a12625eb',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125945609,'d7ee1b833d45477c9c557826a12625eb',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125945609,'d7ee1b833d45477c9c557826a12625eb',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125945609,'d7ee1b833d45477c9c557826a12625eb',0,0);
INSERT INTO "metrics" VALUES('seconds',1.97542799878647201694e-03,1798125945609,'d7ee1b833d45477c9c557826a12625eb',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',2.3018813584319978815e+01,1798125945609,'d7ee1b833d45477c9c557826a12625eb',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',6.89300929952478558249e+00,1798125945609,'d7ee1b833d45477c9c557826a12625eb',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',4.0,1798125945609,'d7ee1b833d45477c9c557826a12625eb',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',1.0,1798125945609,'d7ee1b833d45477c9c557826a12625eb',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',7.0,1798125945609,'d7ee1b833d45477c9c557826a12625eb',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',1.0,1798125945609,'d7ee1b833d45477c9c557826a12625eb',0,0);
INSERT INTO "metrics" VALUES('difference',9.20329463366587674499e+00,1798125945609,'d7ee1b833d45477c9c557826a12625eb',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.68257167904848813576e+02,1798125945609,'d7ee1b833d45477c9c557826a12625eb',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.63652590540393532586e+02,1798125945609,'d7ee1b833d45477c9c557826a12625eb',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.51403762449024497987e+02,1798125945609,'d7ee1b833d45477c9c557826a12625eb',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.51403762449024497987e+02,1798125945609,'d7ee1b833d45477c9c557826a12625eb',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.42488583757176911614e+02,1798125945609,'d7ee1b833d45477c9c557826a12625eb',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.41541180170444135921e+02,1798125945609,'d7ee1b833d45477c9c557826a12625eb',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.40089447929088464664e+02,1798125945609,'d7ee1b833d45477c9c557826a12625eb',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.3591252704141390951e+02,1798125945609,'d7ee1b833d45477c9c557826a12625eb',8,0);
INSERT INTO "metrics" VALUES('partial_score',6.61365038650732,1798125945672,'4c328d1f749d4b02919a037639815e4e',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.08152800728170404918e+02,1798125945672,'4c328d1f749d4b02919a037639815e4e',0,0);
INSERT INTO "metrics" VALUES('objective',3.08152800728170404918e+02,1798125945672,'4c328d1f749d4b02919a037639815e4e',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',7.25,1798125945672,'4c328d1f749d4b02919a037639815e4e',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125945672,'4c328d1f749d4b02919a037639815e4e',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125945672,'4c328d1f749d4b02919a037639815e4e',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125945672,'4c328d1f749d4b02919a037639815e4e',0,0);
INSERT INTO "metrics" VALUES('seconds',2.23130699896501027978e-03,1798125945672,'4c328d1f749d4b02919a037639815e4e',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',5.69509804658959239986e+00,1798125945672,'4c328d1f749d4b02919a037639815e4e',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',7.53220272642504706794e+00,1798125945672,'4c328d1f749d4b02919a037639815e4e',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',4.0,1798125945672,'4c328d1f749d4b02919a037639815e4e',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',5.0,1798125945672,'4c328d1f749d4b02919a037639815e4e',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',7.0,1798125945672,'4c328d1f749d4b02919a037639815e4e',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',8.0,1798125945672,'4c328d1f749d4b02919a037639815e4e',0,0);
INSERT INTO "metrics" VALUES('difference',0.861033578250813,1798125945672,'4c328d1f749d4b02919a037639815e4e',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.68257167904848813576e+02,1798125945672,'4c328d1f749d4b02919a037639815e4e',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.63652590540393532586e+02,1798125945672,'4c328d1f749d4b02919a037639815e4e',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.51403762449024497987e+02,1798125945672,'4c328d1f749d4b02919a037639815e4e',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.48635726593324420715e+02,1798125945672,'4c328d1f749d4b02919a037639815e4e',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.3050181014130822633e+02,1798125945672,'4c328d1f749d4b02919a037639815e4e',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.29554406554575393781e+02,1798125945672,'4c328d1f749d4b02919a037639815e4e',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.24863363523073417132e+02,1798125945672,'4c328d1f749d4b02919a037639815e4e',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.08152800728170404918e+02,1798125945672,'4c328d1f749d4b02919a037639815e4e',8,0);
INSERT INTO "metrics" VALUES('partial_score',1.39339635777745911586e+01,1798125945737,'47e6a21de0cb408d8e52141a14e43dc0',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.3246289043311890055e+02,1798125945737,'47e6a21de0cb408d8e52141a14e43dc0',0,0);
INSERT INTO "metrics" VALUES('objective',3.3246289043311890055e+02,1798125945737,'47e6a21de0cb408d8e52141a14e43dc0',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',6.75,1798125945737,'47e6a21de0cb408d8e52141a14e43dc0',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125945737,'47e6a21de0cb408d8e52141a14e43dc0',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125945737,'47e6a21de0cb408d8e52141a14e43dc0',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125945737,'47e6a21de0cb408d8e52141a14e43dc0',0,0);
INSERT INTO "metrics" VALUES('seconds',2.016138999806571519e-03,1798125945737,'47e6a21de0cb408d8e52141a14e43dc0',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',2.09749178560243976221e+01,1798125945737,'47e6a21de0cb408d8e52141a14e43dc0',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',6.89300929952478558249e+00,1798125945737,'47e6a21de0cb408d8e52141a14e43dc0',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',4.0,1798125945737,'47e6a21de0cb408d8e52141a14e43dc0',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',1.0,1798125945737,'47e6a21de0cb408d8e52141a14e43dc0',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',7.0,1798125945737,'47e6a21de0cb408d8e52141a14e43dc0',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',2.0,1798125945737,'47e6a21de0cb408d8e52141a14e43dc0',0,0);
INSERT INTO "metrics" VALUES('difference',8.18134676951808259559e+00,1798125945737,'47e6a21de0cb408d8e52141a14e43dc0',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.68257167904848813576e+02,1798125945737,'47e6a21de0cb408d8e52141a14e43dc0',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.63652590540393532586e+02,1798125945737,'47e6a21de0cb408d8e52141a14e43dc0',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.51403762449024497987e+02,1798125945737,'47e6a21de0cb408d8e52141a14e43dc0',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.51403762449024497987e+02,1798125945737,'47e6a21de0cb408d8e52141a14e43dc0',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.42488583757176911614e+02,1798125945737,'47e6a21de0cb408d8e52141a14e43dc0',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.36325723496386785882e+02,1798125945737,'47e6a21de0cb408d8e52141a14e43dc0',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.34873991255031171481e+02,1798125945737,'47e6a21de0cb408d8e52141a14e43dc0',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.3246289043311890055e+02,1798125945737,'47e6a21de0cb408d8e52141a14e43dc0',8,0);
INSERT INTO "metrics" VALUES('partial_score',4.47933360881023823196e+00,1798125945806,'afb075ec9e344f17806f4188272f9ea1',0,0);
INSERT INTO "metrics" VALUES('partial_objective',305.028032808597,1798125945806,'afb075ec9e344f17806f4188272f9ea1',0,0);
INSERT INTO "metrics" VALUES('objective',305.028032808597,1798125945806,'afb075ec9e344f17806f4188272f9ea1',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',6.5,1798125945806,'afb075ec9e344f17806f4188272f9ea1',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125945806,'afb075ec9e344f17806f4188272f9ea1',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125945806,'afb075ec9e344f17806f4188272f9ea1',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125945806,'afb075ec9e344f17806f4188272f9ea1',0,0);
INSERT INTO "metrics" VALUES('seconds',2.16177699940089951269e-03,1798125945806,'afb075ec9e344f17806f4188272f9ea1',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',1.0774198064215418924e+01,1798125945806,'afb075ec9e344f17806f4188272f9ea1',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-1.81553084659494379238e+00,1798125945806,'afb075ec9e344f17806f4188272f9ea1',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',3.0,1798125945806,'afb075ec9e344f17806f4188272f9ea1',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',4.0,1798125945806,'afb075ec9e344f17806f4188272f9ea1',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',6.0,1798125945806,'afb075ec9e344f17806f4188272f9ea1',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',6.0,1798125945806,'afb075ec9e344f17806f4188272f9ea1',0,0);
INSERT INTO "metrics" VALUES('difference',-1.27328319944626944248e+00,1798125945806,'afb075ec9e344f17806f4188272f9ea1',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.68257167904848813576e+02,1798125945806,'afb075ec9e344f17806f4188272f9ea1',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.43320659007949814168e+02,1798125945806,'afb075ec9e344f17806f4188272f9ea1',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.36941020842597481542e+02,1798125945806,'afb075ec9e344f17806f4188272f9ea1',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.24215993600702347523e+02,1798125945806,'afb075ec9e344f17806f4188272f9ea1',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.14921146849768319943e+02,1798125945806,'afb075ec9e344f17806f4188272f9ea1',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.11564000328193628779e+02,1798125945806,'afb075ec9e344f17806f4188272f9ea1',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.11564000328193628779e+02,1798125945806,'afb075ec9e344f17806f4188272f9ea1',7,0);
INSERT INTO "metrics" VALUES('best_so_far',305.028032808597,1798125945806,'afb075ec9e344f17806f4188272f9ea1',8,0);
INSERT INTO "metrics" VALUES('partial_score',-2.43760763660695412013e+00,1798125945881,'58fa543c5a30434fb1bc3fe2fb4e242d',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.84878049527053121905e+02,1798125945881,'58fa543c5a30434fb1bc3fe2fb4e242d',0,0);
INSERT INTO "metrics" VALUES('objective',2.84878049527053121905e+02,1798125945881,'58fa543c5a30434fb1bc3fe2fb4e242d',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',5.5,1798125945881,'58fa543c5a30434fb1bc3fe2fb4e242d',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125945881,'58fa543c5a30434fb1bc3fe2fb4e242d',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125945881,'58fa543c5a30434fb1bc3fe2fb4e242d',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125945881,'58fa543c5a30434fb1bc3fe2fb4e242d',0,0);
INSERT INTO "metrics" VALUES('seconds',2.00063199872602126561e-03,1798125945881,'58fa543c5a30434fb1bc3fe2fb4e242d',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',-1.36494767584571974339e+00,1798125945881,'58fa543c5a30434fb1bc3fe2fb4e242d',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-3.51026759736818849688e+00,1798125945881,'58fa543c5a30434fb1bc3fe2fb4e242d',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',2.0,1798125945881,'58fa543c5a30434fb1bc3fe2fb4e242d',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',5.0,1798125945881,'58fa543c5a30434fb1bc3fe2fb4e242d',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',4.0,1798125945881,'58fa543c5a30434fb1bc3fe2fb4e242d',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',8.0,1798125945881,'58fa543c5a30434fb1bc3fe2fb4e242d',0,0);
INSERT INTO "metrics" VALUES('difference',0.0,1798125945881,'58fa543c5a30434fb1bc3fe2fb4e242d',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.28932226771682223887e+02,1798125945881,'58fa543c5a30434fb1bc3fe2fb4e242d',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.14203430743850447019e+02,1798125945881,'58fa543c5a30434fb1bc3fe2fb4e242d',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.98315235543858079834e+02,1798125945881,'58fa543c5a30434fb1bc3fe2fb4e242d',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.98315235543858079834e+02,1798125945881,'58fa543c5a30434fb1bc3fe2fb4e242d',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.98315235543858079834e+02,1798125945881,'58fa543c5a30434fb1bc3fe2fb4e242d',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.8596410217211933968e+02,1798125945881,'58fa543c5a30434fb1bc3fe2fb4e242d',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.84878049527053121905e+02,1798125945881,'58fa543c5a30434fb1bc3fe2fb4e242d',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.84878049527053121905e+02,1798125945881,'58fa543c5a30434fb1bc3fe2fb4e242d',8,0);
INSERT INTO "metrics" VALUES('partial_score',-9.57423049221725719348e-01,1798125945943,'5922bfaf642843b6904ce27877a4ea60',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.86907064158560956464e+02,1798125945943,'5922bfaf642843b6904ce27877a4ea60',0,0);
INSERT INTO "metrics" VALUES('objective',2.86907064158560956464e+02,1798125945943,'5922bfaf642843b6904ce27877a4ea60',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',3.5,1798125945943,'5922bfaf642843b6904ce27877a4ea60',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125945943,'5922bfaf642843b6904ce27877a4ea60',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125945943,'5922bfaf642843b6904ce27877a4ea60',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125945943,'5922bfaf642843b6904ce27877a4ea60',0,0);
INSERT INTO "metrics" VALUES('seconds',2.04421199964599509257e-03,1798125945943,'5922bfaf642843b6904ce27877a4ea60',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',-3.57623627708159341764e+00,1798125945943,'5922bfaf642843b6904ce27877a4ea60',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',1.66139017863814197895e+00,1798125945943,'5922bfaf642843b6904ce27877a4ea60',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',1.0,1798125945943,'5922bfaf642843b6904ce27877a4ea60',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',4.0,1798125945943,'5922bfaf642843b6904ce27877a4ea60',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',1.0,1798125945943,'5922bfaf642843b6904ce27877a4ea60',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',6.0,1798125945943,'5922bfaf642843b6904ce27877a4ea60',0,0);
INSERT INTO "metrics" VALUES('difference',1.4801845873852279567e+00,1798125945943,'5922bfaf642843b6904ce27877a4ea60',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.28932226771682223887e+02,1798125945943,'5922bfaf642843b6904ce27877a4ea60',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.19044250716430951805e+02,1798125945943,'5922bfaf642843b6904ce27877a4ea60',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.19044250716430951805e+02,1798125945943,'5922bfaf642843b6904ce27877a4ea60',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.08073084139375055192e+02,1798125945943,'5922bfaf642843b6904ce27877a4ea60',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.97882971993438559364e+02,1798125945943,'5922bfaf642843b6904ce27877a4ea60',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.97882971993438559364e+02,1798125945943,'5922bfaf642843b6904ce27877a4ea60',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.86907064158560956464e+02,1798125945943,'5922bfaf642843b6904ce27877a4ea60',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.86907064158560956464e+02,1798125945943,'5922bfaf642843b6904ce27877a4ea60',8,0);
INSERT INTO "metrics" VALUES('partial_score',3.79882282820949557233e+00,1798125946006,'9d6356e2f2d641e5980b09f606786414',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.04096244483720624875e+02,1798125946006,'9d6356e2f2d641e5980b09f606786414',0,0);
INSERT INTO "metrics" VALUES('objective',3.04096244483720624875e+02,1798125946006,'9d6356e2f2d641e5980b09f606786414',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',3.25,1798125946006,'9d6356e2f2d641e5980b09f606786414',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125946006,'9d6356e2f2d641e5980b09f606786414',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125946006,'9d6356e2f2d641e5980b09f606786414',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125946006,'9d6356e2f2d641e5980b09f606786414',0,0);
INSERT INTO "metrics" VALUES('seconds',2.07222499989256903063e-03,1798125946006,'9d6356e2f2d641e5980b09f606786414',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',5.93625547778084872163e+00,1798125946006,'9d6356e2f2d641e5980b09f606786414',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',1.66139017863814197895e+00,1798125946006,'9d6356e2f2d641e5980b09f606786414',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',1.0,1798125946006,'9d6356e2f2d641e5980b09f606786414',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',4.0,1798125946006,'9d6356e2f2d641e5980b09f606786414',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',3.0,1798125946006,'9d6356e2f2d641e5980b09f606786414',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',6.0,1798125946006,'9d6356e2f2d641e5980b09f606786414',0,0);
INSERT INTO "metrics" VALUES('difference',6.23643046481644880429e+00,1798125946006,'9d6356e2f2d641e5980b09f606786414',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.28932226771682223887e+02,1798125946006,'9d6356e2f2d641e5980b09f606786414',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.07978641091649421915e+02,1798125946006,'9d6356e2f2d641e5980b09f606786414',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.05732834583412454781e+02,1798125946006,'9d6356e2f2d641e5980b09f606786414',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.05732834583412454781e+02,1798125946006,'9d6356e2f2d641e5980b09f606786414',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.05732834583412454781e+02,1798125946006,'9d6356e2f2d641e5980b09f606786414',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.05732834583412454781e+02,1798125946006,'9d6356e2f2d641e5980b09f606786414',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.04096244483720624875e+02,1798125946006,'9d6356e2f2d641e5980b09f606786414',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.04096244483720624875e+02,1798125946006,'9d6356e2f2d641e5980b09f606786414',8,0);
INSERT INTO "metrics" VALUES('partial_score',-5.04109453896240400361e-01,1798125946065,'f5f765aeb3714c8ab3eb180e985d77ec',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.91210871412249446173e+02,1798125946065,'f5f765aeb3714c8ab3eb180e985d77ec',0,0);
INSERT INTO "metrics" VALUES('objective',2.91210871412249446173e+02,1798125946065,'f5f765aeb3714c8ab3eb180e985d77ec',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',5.0,1798125946065,'f5f765aeb3714c8ab3eb180e985d77ec',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125946065,'f5f765aeb3714c8ab3eb180e985d77ec',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125946065,'f5f765aeb3714c8ab3eb180e985d77ec',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125946065,'f5f765aeb3714c8ab3eb180e985d77ec',0,0);
INSERT INTO "metrics" VALUES('seconds',2.14785399930406128987e-03,1798125946065,'f5f765aeb3714c8ab3eb180e985d77ec',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',2.50204868957570747411e+00,1798125946065,'f5f765aeb3714c8ab3eb180e985d77ec',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-3.51026759736818849688e+00,1798125946065,'f5f765aeb3714c8ab3eb180e985d77ec',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',2.0,1798125946065,'f5f765aeb3714c8ab3eb180e985d77ec',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',4.0,1798125946065,'f5f765aeb3714c8ab3eb180e985d77ec',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',5.0,1798125946065,'f5f765aeb3714c8ab3eb180e985d77ec',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',6.0,1798125946065,'f5f765aeb3714c8ab3eb180e985d77ec',0,0);
INSERT INTO "metrics" VALUES('difference',1.93349818271071360875e+00,1798125946065,'f5f765aeb3714c8ab3eb180e985d77ec',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.28932226771682223887e+02,1798125946065,'f5f765aeb3714c8ab3eb180e985d77ec',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.11538358714532364495e+02,1798125946065,'f5f765aeb3714c8ab3eb180e985d77ec',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.93591531582568677546e+02,1798125946065,'f5f765aeb3714c8ab3eb180e985d77ec',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.92375413555257750875e+02,1798125946065,'f5f765aeb3714c8ab3eb180e985d77ec',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.92375413555257750875e+02,1798125946065,'f5f765aeb3714c8ab3eb180e985d77ec',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.92296924057315663956e+02,1798125946065,'f5f765aeb3714c8ab3eb180e985d77ec',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.91210871412249446173e+02,1798125946065,'f5f765aeb3714c8ab3eb180e985d77ec',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.91210871412249446173e+02,1798125946065,'f5f765aeb3714c8ab3eb180e985d77ec',8,0);
INSERT INTO "metrics" VALUES('partial_score',1.93534160020231427168e+00,1798125946128,'bda39b8df2ef40f1b8bb40db31a615fc',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.9822029089576460592e+02,1798125946128,'bda39b8df2ef40f1b8bb40db31a615fc',0,0);
INSERT INTO "metrics" VALUES('objective',2.9822029089576460592e+02,1798125946128,'bda39b8df2ef40f1b8bb40db31a615fc',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',4.0,1798125946128,'bda39b8df2ef40f1b8bb40db31a615fc',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125946128,'bda39b8df2ef40f1b8bb40db31a615fc',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125946128,'bda39b8df2ef40f1b8bb40db31a615fc',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125946128,'bda39b8df2ef40f1b8bb40db31a615fc',0,0);
INSERT INTO "metrics" VALUES('seconds',2.12261000001490174327e-03,1798125946128,'bda39b8df2ef40f1b8bb40db31a615fc',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',2.65568118570443356674e+00,1798125946128,'bda39b8df2ef40f1b8bb40db31a615fc',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',1.21500201470019475458e+00,1798125946128,'bda39b8df2ef40f1b8bb40db31a615fc',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',3.0,1798125946128,'bda39b8df2ef40f1b8bb40db31a615fc',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',5.0,1798125946128,'bda39b8df2ef40f1b8bb40db31a615fc',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',3.0,1798125946128,'bda39b8df2ef40f1b8bb40db31a615fc',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',8.0,1798125946128,'bda39b8df2ef40f1b8bb40db31a615fc',0,0);
INSERT INTO "metrics" VALUES('difference',4.37294923680926750364e+00,1798125946128,'bda39b8df2ef40f1b8bb40db31a615fc',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.28932226771682223887e+02,1798125946128,'bda39b8df2ef40f1b8bb40db31a615fc',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.07484310405905830526e+02,1798125946128,'bda39b8df2ef40f1b8bb40db31a615fc',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.05238503897668920225e+02,1798125946128,'bda39b8df2ef40f1b8bb40db31a615fc',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.05238503897668920225e+02,1798125946128,'bda39b8df2ef40f1b8bb40db31a615fc',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.05238503897668920225e+02,1798125946128,'bda39b8df2ef40f1b8bb40db31a615fc',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.9985688099545649266e+02,1798125946128,'bda39b8df2ef40f1b8bb40db31a615fc',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.9822029089576460592e+02,1798125946128,'bda39b8df2ef40f1b8bb40db31a615fc',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.9822029089576460592e+02,1798125946128,'bda39b8df2ef40f1b8bb40db31a615fc',8,0);
INSERT INTO "metrics" VALUES('partial_score',-2.43760763660695412013e+00,1798125946191,'cd9cffbdb8ef41f582cadbdd6405e1ec',0,0);
INSERT INTO "metrics" VALUES('partial_objective',2.84878049527053121905e+02,1798125946191,'cd9cffbdb8ef41f582cadbdd6405e1ec',0,0);
INSERT INTO "metrics" VALUES('objective',2.84878049527053121905e+02,1798125946191,'cd9cffbdb8ef41f582cadbdd6405e1ec',0,0);
INSERT INTO "metrics" VALUES('evaluations_to_best',5.5,1798125946191,'cd9cffbdb8ef41f582cadbdd6405e1ec',0,0);
INSERT INTO "metrics" VALUES('runs',4.0,1798125946191,'cd9cffbdb8ef41f582cadbdd6405e1ec',0,0);
INSERT INTO "metrics" VALUES('evaluations',32.0,1798125946191,'cd9cffbdb8ef41f582cadbdd6405e1ec',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1798125946191,'cd9cffbdb8ef41f582cadbdd6405e1ec',0,0);
INSERT INTO "metrics" VALUES('seconds',2.10402500124473590403e-03,1798125946191,'cd9cffbdb8ef41f582cadbdd6405e1ec',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',-1.36494767584571974339e+00,1798125946191,'cd9cffbdb8ef41f582cadbdd6405e1ec',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n5',-3.51026759736818849688e+00,1798125946191,'cd9cffbdb8ef41f582cadbdd6405e1ec',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n5',2.0,1798125946191,'cd9cffbdb8ef41f582cadbdd6405e1ec',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n5',4.0,1798125946191,'cd9cffbdb8ef41f582cadbdd6405e1ec',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',4.0,1798125946191,'cd9cffbdb8ef41f582cadbdd6405e1ec',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',6.0,1798125946191,'cd9cffbdb8ef41f582cadbdd6405e1ec',0,0);
INSERT INTO "metrics" VALUES('difference',0.0,1798125946191,'cd9cffbdb8ef41f582cadbdd6405e1ec',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.28932226771682223887e+02,1798125946191,'cd9cffbdb8ef41f582cadbdd6405e1ec',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.14203430743850447019e+02,1798125946191,'cd9cffbdb8ef41f582cadbdd6405e1ec',2,0);
INSERT INTO "metrics" VALUES('best_so_far',2.98315235543858079834e+02,1798125946191,'cd9cffbdb8ef41f582cadbdd6405e1ec',3,0);
INSERT INTO "metrics" VALUES('best_so_far',2.98315235543858079834e+02,1798125946191,'cd9cffbdb8ef41f582cadbdd6405e1ec',4,0);
INSERT INTO "metrics" VALUES('best_so_far',2.98315235543858079834e+02,1798125946191,'cd9cffbdb8ef41f582cadbdd6405e1ec',5,0);
INSERT INTO "metrics" VALUES('best_so_far',2.8596410217211933968e+02,1798125946191,'cd9cffbdb8ef41f582cadbdd6405e1ec',6,0);
INSERT INTO "metrics" VALUES('best_so_far',2.84878049527053121905e+02,1798125946191,'cd9cffbdb8ef41f582cadbdd6405e1ec',7,0);
INSERT INTO "metrics" VALUES('best_so_far',2.84878049527053121905e+02,1798125946191,'cd9cffbdb8ef41f582cadbdd6405e1ec',8,0);
CREATE TABLE "model_definitions" (
	model_definition_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	secret_id VARCHAR(36), 
	provider VARCHAR(64) NOT NULL, 
	model_name VARCHAR(256) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_definitions_pk PRIMARY KEY (model_definition_id), 
	CONSTRAINT fk_model_definitions_secret_id FOREIGN KEY(secret_id) REFERENCES secrets (secret_id) ON DELETE SET NULL, 
	CONSTRAINT uq_model_definitions_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE "model_version_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_version_tag_pk PRIMARY KEY (workspace, "key", name, version), 
	CONSTRAINT fk_model_version_tags_model_versions FOREIGN KEY(workspace, name, version) REFERENCES model_versions (workspace, name, version) ON UPDATE CASCADE
);
CREATE TABLE "model_versions" (
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	user_id VARCHAR(256), 
	current_stage VARCHAR(20), 
	source VARCHAR(500), 
	run_id VARCHAR(32), 
	status VARCHAR(20), 
	status_message VARCHAR(500), 
	run_link VARCHAR(500), 
	storage_location VARCHAR(500), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_version_pk PRIMARY KEY (workspace, name, version), 
	CONSTRAINT fk_model_versions_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE
);
CREATE TABLE online_scoring_configs (
	online_scoring_config_id VARCHAR(36) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	sample_rate FLOAT NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	filter_string TEXT, 
	CONSTRAINT online_scoring_config_pk PRIMARY KEY (online_scoring_config_id), 
	CONSTRAINT fk_online_scoring_configs_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE, 
	CONSTRAINT fk_online_scoring_configs_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
CREATE TABLE "params" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000) NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT param_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "params" VALUES('d_ini_ratio','0.5','7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "params" VALUES('beta','1.2','7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "params" VALUES('k_ratio','1.0','7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "params" VALUES('solver','fat-rls','7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "params" VALUES('init','random','7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "params" VALUES('budget','8','7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "params" VALUES('d_ini_ratio','0.34521874753569','6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "params" VALUES('beta','8.9384673419878','6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "params" VALUES('k_ratio','0.46814275553415','6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "params" VALUES('d_ini_exponent','-0.47199445721234','6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "params" VALUES('solver','fat-rls','6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "params" VALUES('init','random','6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "params" VALUES('budget','8','6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "params" VALUES('d_ini_ratio','0.15893462625215','0f21204842794b85abc5f5173ed1588b');
INSERT INTO "params" VALUES('beta','1.8189345687671','0f21204842794b85abc5f5173ed1588b');
INSERT INTO "params" VALUES('k_ratio','0.1455902720242','0f21204842794b85abc5f5173ed1588b');
INSERT INTO "params" VALUES('d_ini_exponent','0.34345281486917','0f21204842794b85abc5f5173ed1588b');
INSERT INTO "params" VALUES('solver','fat-rls','0f21204842794b85abc5f5173ed1588b');
INSERT INTO "params" VALUES('init','random','0f21204842794b85abc5f5173ed1588b');
INSERT INTO "params" VALUES('budget','8','0f21204842794b85abc5f5173ed1588b');
INSERT INTO "params" VALUES('d_ini_ratio','1.0','c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "params" VALUES('beta','1.4734243847052','c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "params" VALUES('k_ratio','0.93686883440549','c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "params" VALUES('d_ini_exponent','-1.1838172510997','c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "params" VALUES('solver','fat-rls','c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "params" VALUES('init','random','c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "params" VALUES('budget','8','c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "params" VALUES('d_ini_ratio','0.8906425410215','888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "params" VALUES('beta','1.0213331295822','888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "params" VALUES('k_ratio','0.23620879736881','888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "params" VALUES('d_ini_exponent','0.95595950362624','888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "params" VALUES('solver','fat-rls','888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "params" VALUES('init','random','888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "params" VALUES('budget','8','888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "params" VALUES('d_ini_ratio','0.22954013785742','b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "params" VALUES('beta','7.0617779231425','b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "params" VALUES('k_ratio','0.78649192141986','b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "params" VALUES('d_ini_exponent','-1.1424988040979','b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "params" VALUES('solver','fat-rls','b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "params" VALUES('init','random','b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "params" VALUES('budget','8','b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "params" VALUES('d_ini_ratio','0.67621244677992','bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "params" VALUES('beta','1.0','bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "params" VALUES('k_ratio','0.60250709891528','bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "params" VALUES('d_ini_exponent','-0.069934260682638','bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "params" VALUES('solver','fat-rls','bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "params" VALUES('init','random','bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "params" VALUES('budget','8','bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "params" VALUES('d_ini_ratio','0.73336884749989','06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "params" VALUES('beta','3.4353300962954','06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "params" VALUES('k_ratio','0.0','06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "params" VALUES('d_ini_exponent','0.51096029900413','06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "params" VALUES('solver','fat-rls','06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "params" VALUES('init','random','06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "params" VALUES('budget','8','06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "params" VALUES('d_ini_ratio','0.05','7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "params" VALUES('beta','10.0','7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "params" VALUES('k_ratio','0.075923346967784','7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "params" VALUES('d_ini_exponent','-1.5','7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "params" VALUES('solver','fat-rls','7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "params" VALUES('init','random','7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "params" VALUES('budget','8','7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "params" VALUES('d_ini_ratio','0.53921223335921','bd1e7920a2984554a7909a17d600d185');
INSERT INTO "params" VALUES('beta','5.3198897383643','bd1e7920a2984554a7909a17d600d185');
INSERT INTO "params" VALUES('k_ratio','0.35875213107036','bd1e7920a2984554a7909a17d600d185');
INSERT INTO "params" VALUES('d_ini_exponent','1.5','bd1e7920a2984554a7909a17d600d185');
INSERT INTO "params" VALUES('solver','fat-rls','bd1e7920a2984554a7909a17d600d185');
INSERT INTO "params" VALUES('init','random','bd1e7920a2984554a7909a17d600d185');
INSERT INTO "params" VALUES('budget','8','bd1e7920a2984554a7909a17d600d185');
INSERT INTO "params" VALUES('d_ini_ratio','0.37330679072544','9a647c91394240d187132f8d02bce450');
INSERT INTO "params" VALUES('beta','4.5017636684838','9a647c91394240d187132f8d02bce450');
INSERT INTO "params" VALUES('k_ratio','0.72423625499288','9a647c91394240d187132f8d02bce450');
INSERT INTO "params" VALUES('d_ini_exponent','1.2370758319629','9a647c91394240d187132f8d02bce450');
INSERT INTO "params" VALUES('solver','fat-rls','9a647c91394240d187132f8d02bce450');
INSERT INTO "params" VALUES('init','random','9a647c91394240d187132f8d02bce450');
INSERT INTO "params" VALUES('budget','8','9a647c91394240d187132f8d02bce450');
INSERT INTO "params" VALUES('d_ini_ratio','0.81673379320708','5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "params" VALUES('beta','2.3176726785194','5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "params" VALUES('k_ratio','1.0','5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "params" VALUES('d_ini_exponent','-0.72721084949356','5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "params" VALUES('solver','fat-rls','5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "params" VALUES('init','random','5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "params" VALUES('budget','8','5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "params" VALUES('d_ini_ratio','0.5','3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "params" VALUES('beta','1.2','3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "params" VALUES('k_ratio','1.0','3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "params" VALUES('solver','fat-rls','3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "params" VALUES('init','random','3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "params" VALUES('budget','8','3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "params" VALUES('d_ini_ratio','0.12649631312339','92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "params" VALUES('beta','10.0','92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "params" VALUES('k_ratio','0.46284867866438','92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "params" VALUES('d_ini_exponent','-0.74506075816864','92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "params" VALUES('solver','fat-rls','92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "params" VALUES('init','random','92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "params" VALUES('budget','8','92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "params" VALUES('d_ini_ratio','0.57295449324009','afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "params" VALUES('beta','2.1353228312029','afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "params" VALUES('k_ratio','0.93795253666656','afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "params" VALUES('d_ini_exponent','1.5','afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "params" VALUES('solver','fat-rls','afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "params" VALUES('init','random','afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "params" VALUES('budget','8','afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "params" VALUES('d_ini_ratio','0.80352075065066','9b59f2779f554991a2079b626849972a');
INSERT INTO "params" VALUES('beta','9.2254647052469','9b59f2779f554991a2079b626849972a');
INSERT INTO "params" VALUES('k_ratio','0.8002212256447','9b59f2779f554991a2079b626849972a');
INSERT INTO "params" VALUES('d_ini_exponent','0.20411166509842','9b59f2779f554991a2079b626849972a');
INSERT INTO "params" VALUES('solver','fat-rls','9b59f2779f554991a2079b626849972a');
INSERT INTO "params" VALUES('init','random','9b59f2779f554991a2079b626849972a');
INSERT INTO "params" VALUES('budget','8','9b59f2779f554991a2079b626849972a');
INSERT INTO "params" VALUES('d_ini_ratio','0.7154664290956','f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "params" VALUES('beta','2.634247695492','f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "params" VALUES('k_ratio','0.0','f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "params" VALUES('d_ini_exponent','-1.0916757330228','f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "params" VALUES('solver','fat-rls','f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "params" VALUES('init','random','f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "params" VALUES('budget','8','f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "params" VALUES('d_ini_ratio','0.92590629944117','8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "params" VALUES('beta','3.1581644450003','8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "params" VALUES('k_ratio','0.43488818200101','8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "params" VALUES('d_ini_exponent','-0.032132945698288','8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "params" VALUES('solver','fat-rls','8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "params" VALUES('init','random','8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "params" VALUES('budget','8','8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "params" VALUES('d_ini_ratio','0.6019404342153','e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "params" VALUES('beta','1.5120230237888','e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "params" VALUES('k_ratio','0.57350790612668','e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "params" VALUES('d_ini_exponent','1.0602412886149','e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "params" VALUES('solver','fat-rls','e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "params" VALUES('init','random','e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "params" VALUES('budget','8','e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "params" VALUES('d_ini_ratio','0.05','89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "params" VALUES('beta','1.1433571886949','89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "params" VALUES('k_ratio','0.22136034763896','89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "params" VALUES('d_ini_exponent','0.51928703523091','89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "params" VALUES('solver','fat-rls','89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "params" VALUES('init','random','89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "params" VALUES('budget','8','89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "params" VALUES('d_ini_ratio','0.38472492482466','d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "params" VALUES('beta','4.7336149541001','d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "params" VALUES('k_ratio','0.066712632821139','d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "params" VALUES('d_ini_exponent','-0.45624252757247','d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "params" VALUES('solver','fat-rls','d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "params" VALUES('init','random','d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "params" VALUES('budget','8','d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "params" VALUES('d_ini_ratio','0.24836354098824','4c328d1f749d4b02919a037639815e4e');
INSERT INTO "params" VALUES('beta','3.7824893432776','4c328d1f749d4b02919a037639815e4e');
INSERT INTO "params" VALUES('k_ratio','1.0','4c328d1f749d4b02919a037639815e4e');
INSERT INTO "params" VALUES('d_ini_exponent','-1.5','4c328d1f749d4b02919a037639815e4e');
INSERT INTO "params" VALUES('solver','fat-rls','4c328d1f749d4b02919a037639815e4e');
INSERT INTO "params" VALUES('init','random','4c328d1f749d4b02919a037639815e4e');
INSERT INTO "params" VALUES('budget','8','4c328d1f749d4b02919a037639815e4e');
INSERT INTO "params" VALUES('d_ini_ratio','0.32236325423725','47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "params" VALUES('beta','6.2826136705315','47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "params" VALUES('k_ratio','0.2539632738336','47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "params" VALUES('d_ini_exponent','-1.4506336246869','47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "params" VALUES('solver','fat-rls','47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "params" VALUES('init','random','47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "params" VALUES('budget','8','47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "params" VALUES('d_ini_ratio','1.0','afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "params" VALUES('beta','1.0','afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "params" VALUES('k_ratio','0.73284698505441','afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "params" VALUES('d_ini_exponent','1.193951340152','afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "params" VALUES('solver','fat-rls','afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "params" VALUES('init','random','afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "params" VALUES('budget','8','afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "params" VALUES('d_ini_ratio','0.5','58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "params" VALUES('beta','1.2','58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "params" VALUES('k_ratio','1.0','58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "params" VALUES('solver','fat-rls','58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "params" VALUES('init','random','58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "params" VALUES('budget','8','58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "params" VALUES('d_ini_ratio','0.095154424692552','5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "params" VALUES('beta','2.4026216190284','5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "params" VALUES('k_ratio','0.75','5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "params" VALUES('d_ini_exponent','1.1465383377857','5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "params" VALUES('solver','fat-rls','5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "params" VALUES('init','random','5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "params" VALUES('budget','8','5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "params" VALUES('d_ini_ratio','0.64806161672879','9d6356e2f2d641e5980b09f606786414');
INSERT INTO "params" VALUES('beta','4.8471513436114','9d6356e2f2d641e5980b09f606786414');
INSERT INTO "params" VALUES('k_ratio','0.75','9d6356e2f2d641e5980b09f606786414');
INSERT INTO "params" VALUES('d_ini_exponent','1.5','9d6356e2f2d641e5980b09f606786414');
INSERT INTO "params" VALUES('solver','fat-rls','9d6356e2f2d641e5980b09f606786414');
INSERT INTO "params" VALUES('init','random','9d6356e2f2d641e5980b09f606786414');
INSERT INTO "params" VALUES('budget','8','9d6356e2f2d641e5980b09f606786414');
INSERT INTO "params" VALUES('d_ini_ratio','1.0','f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "params" VALUES('beta','1.2518223351735','f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "params" VALUES('k_ratio','0.75','f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "params" VALUES('d_ini_exponent','1.5','f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "params" VALUES('solver','fat-rls','f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "params" VALUES('init','random','f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "params" VALUES('budget','8','f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "params" VALUES('d_ini_ratio','0.18761201418621','bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "params" VALUES('beta','1.1016850131333','bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "params" VALUES('k_ratio','1.0','bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "params" VALUES('d_ini_exponent','0.032502804888468','bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "params" VALUES('solver','fat-rls','bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "params" VALUES('init','random','bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "params" VALUES('budget','8','bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "params" VALUES('d_ini_ratio','0.93779942767802','cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "params" VALUES('beta','1.0','cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "params" VALUES('k_ratio','0.75','cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "params" VALUES('d_ini_exponent','1.5','cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "params" VALUES('solver','fat-rls','cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "params" VALUES('init','random','cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "params" VALUES('budget','8','cd9cffbdb8ef41f582cadbdd6405e1ec');
CREATE TABLE "registered_model_aliases" (
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_alias_pk PRIMARY KEY (workspace, name, alias), 
	CONSTRAINT fk_registered_model_aliases_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE "registered_model_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_tag_pk PRIMARY KEY (workspace, "key", name), 
	CONSTRAINT fk_registered_model_tags_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE
);
CREATE TABLE "registered_models" (
	name VARCHAR(256) NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_pk PRIMARY KEY (workspace, name)
);
CREATE TABLE review_queue_items (
	queue_id VARCHAR(36) NOT NULL, 
	item_type VARCHAR(16) NOT NULL, 
	item_id VARCHAR(50) NOT NULL, 
	status VARCHAR(16) NOT NULL, 
	completed_by VARCHAR(250), 
	completed_time_ms BIGINT, 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL, 
	CONSTRAINT review_queue_items_pk PRIMARY KEY (queue_id, item_id), 
	CONSTRAINT fk_review_queue_items_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queue_label_schemas (
	queue_id VARCHAR(36) NOT NULL, 
	schema_id VARCHAR(36) NOT NULL, 
	CONSTRAINT review_queue_label_schemas_pk PRIMARY KEY (queue_id, schema_id), 
	CONSTRAINT fk_review_queue_label_schemas_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queue_users (
	queue_id VARCHAR(36) NOT NULL, 
	user_id VARCHAR(250) NOT NULL, 
	CONSTRAINT review_queue_users_pk PRIMARY KEY (queue_id, user_id), 
	CONSTRAINT fk_review_queue_users_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queues (
	queue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	queue_type VARCHAR(16) NOT NULL, 
	created_by VARCHAR(255), 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL, 
	name_key VARCHAR(250) NOT NULL, 
	CONSTRAINT review_queues_pk PRIMARY KEY (queue_id), 
	CONSTRAINT fk_review_queues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT uq_review_queues_experiment_name_key UNIQUE (experiment_id, name_key)
);
CREATE TABLE "runs" (
	run_uuid VARCHAR(32) NOT NULL, 
	name VARCHAR(250), 
	source_type VARCHAR(20), 
	source_name VARCHAR(500), 
	entry_point_name VARCHAR(50), 
	user_id VARCHAR(256), 
	status VARCHAR(9), 
	start_time BIGINT, 
	end_time BIGINT, 
	source_version VARCHAR(50), 
	lifecycle_stage VARCHAR(20), 
	artifact_uri VARCHAR(200), 
	experiment_id INTEGER, deleted_time BIGINT, 
	CONSTRAINT run_pk PRIMARY KEY (run_uuid), 
	CONSTRAINT runs_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT source_type CHECK (source_type IN ('NOTEBOOK', 'JOB', 'LOCAL', 'UNKNOWN', 'PROJECT')), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CHECK (status IN ('SCHEDULED', 'FAILED', 'FINISHED', 'RUNNING', 'KILLED'))
);
INSERT INTO "runs" VALUES('09d3815036bd400ca6ee6aa3d831b0cf','mine (study)','UNKNOWN','','','unknown','FINISHED',1798125944305,1798125944343,'','active','file:///project/mlruns/mine/09d3815036bd400ca6ee6aa3d831b0cf/artifacts',1,NULL);
INSERT INTO "runs" VALUES('7f18c38954f4445291df4ff7e4ff2790','defaults #0 [round 0] fat-rls d_ini_ratio=0.5, beta=1.2, k_ratio=1, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125944138,1798125944248,'','active','file:///project/mlruns/mine/7f18c38954f4445291df4ff7e4ff2790/artifacts',1,NULL);
INSERT INTO "runs" VALUES('6a302cc5a9a14e9e9ebeb1d50044d915','#1 [round 0] fat-rls d_ini_ratio=0.3452, beta=8.938, k_ratio=0.4681, d_ini_exponent=-0.472','UNKNOWN','','','unknown','FINISHED',1798125944406,1798125944411,'','active','file:///project/mlruns/mine/6a302cc5a9a14e9e9ebeb1d50044d915/artifacts',1,NULL);
INSERT INTO "runs" VALUES('0f21204842794b85abc5f5173ed1588b','#2 [round 0] fat-rls d_ini_ratio=0.1589, beta=1.819, k_ratio=0.1456, d_ini_exponent=0.3435','UNKNOWN','','','unknown','FINISHED',1798125944476,1798125944479,'','active','file:///project/mlruns/mine/0f21204842794b85abc5f5173ed1588b/artifacts',1,NULL);
INSERT INTO "runs" VALUES('c651d1f0a67f4210914dedc6d9ef151f','#3 [round 0] fat-rls d_ini_ratio=1, beta=1.473, k_ratio=0.9369, d_ini_exponent=-1.184','UNKNOWN','','','unknown','FINISHED',1798125944548,1798125944552,'','active','file:///project/mlruns/mine/c651d1f0a67f4210914dedc6d9ef151f/artifacts',1,NULL);
INSERT INTO "runs" VALUES('888f43e7c7414d0899f6a8eb233d4a00','#4 [round 0] fat-rls d_ini_ratio=0.8906, beta=1.021, k_ratio=0.2362, d_ini_exponent=0.956','UNKNOWN','','','unknown','FINISHED',1798125944623,1798125944627,'','active','file:///project/mlruns/mine/888f43e7c7414d0899f6a8eb233d4a00/artifacts',1,NULL);
INSERT INTO "runs" VALUES('b7364c94955f4439a3585a1cba05cb67','#5 [round 0] fat-rls d_ini_ratio=0.2295, beta=7.062, k_ratio=0.7865, d_ini_exponent=-1.142','UNKNOWN','','','unknown','FINISHED',1798125944688,1798125944692,'','active','file:///project/mlruns/mine/b7364c94955f4439a3585a1cba05cb67/artifacts',1,NULL);
INSERT INTO "runs" VALUES('bbd632bb7ce7480d8259721c6c97a289','#6 [round 0] fat-rls d_ini_ratio=0.6762, beta=1, k_ratio=0.6025, d_ini_exponent=-0.06993','UNKNOWN','','','unknown','FINISHED',1798125944749,1798125944753,'','active','file:///project/mlruns/mine/bbd632bb7ce7480d8259721c6c97a289/artifacts',1,NULL);
INSERT INTO "runs" VALUES('06bc4a48190b4b708a6d8baf7b455c73','#7 [round 0] fat-rls d_ini_ratio=0.7334, beta=3.435, k_ratio=0, d_ini_exponent=0.511','UNKNOWN','','','unknown','FINISHED',1798125944810,1798125944814,'','active','file:///project/mlruns/mine/06bc4a48190b4b708a6d8baf7b455c73/artifacts',1,NULL);
INSERT INTO "runs" VALUES('7e6b42e7033744d88aef43f5931f5591','#8 [round 0] fat-rls d_ini_ratio=0.05, beta=10, k_ratio=0.07592, d_ini_exponent=-1.5','UNKNOWN','','','unknown','FINISHED',1798125944865,1798125944868,'','active','file:///project/mlruns/mine/7e6b42e7033744d88aef43f5931f5591/artifacts',1,NULL);
INSERT INTO "runs" VALUES('bd1e7920a2984554a7909a17d600d185','#9 [round 0] fat-rls d_ini_ratio=0.5392, beta=5.32, k_ratio=0.3588, d_ini_exponent=1.5','UNKNOWN','','','unknown','FINISHED',1798125944923,1798125944926,'','active','file:///project/mlruns/mine/bd1e7920a2984554a7909a17d600d185/artifacts',1,NULL);
INSERT INTO "runs" VALUES('9a647c91394240d187132f8d02bce450','#10 [round 0] fat-rls d_ini_ratio=0.3733, beta=4.502, k_ratio=0.7242, d_ini_exponent=1.237','UNKNOWN','','','unknown','FINISHED',1798125944983,1798125944987,'','active','file:///project/mlruns/mine/9a647c91394240d187132f8d02bce450/artifacts',1,NULL);
INSERT INTO "runs" VALUES('5b5a15b30d8f44b5a8b43ae1deccaee8','#11 [round 0] fat-rls d_ini_ratio=0.8167, beta=2.318, k_ratio=1, d_ini_exponent=-0.7272','UNKNOWN','','','unknown','FINISHED',1798125945046,1798125945049,'','active','file:///project/mlruns/mine/5b5a15b30d8f44b5a8b43ae1deccaee8/artifacts',1,NULL);
INSERT INTO "runs" VALUES('3b29544c03764932b1e3bb6ebcb74667','defaults #12 [round 1] fat-rls d_ini_ratio=0.5, beta=1.2, k_ratio=1, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125945108,1798125945112,'','active','file:///project/mlruns/mine/3b29544c03764932b1e3bb6ebcb74667/artifacts',1,NULL);
INSERT INTO "runs" VALUES('92803a3651ae418a8e3cfbd9e76b90ab','#13 [round 1] fat-rls d_ini_ratio=0.1265, beta=10, k_ratio=0.4628, d_ini_exponent=-0.7451','UNKNOWN','','','unknown','FINISHED',1798125945168,1798125945171,'','active','file:///project/mlruns/mine/92803a3651ae418a8e3cfbd9e76b90ab/artifacts',1,NULL);
INSERT INTO "runs" VALUES('afb1b11d3afb47a2a474249435fd9aad','#14 [round 1] fat-rls d_ini_ratio=0.573, beta=2.135, k_ratio=0.938, d_ini_exponent=1.5','UNKNOWN','','','unknown','FINISHED',1798125945228,1798125945232,'','active','file:///project/mlruns/mine/afb1b11d3afb47a2a474249435fd9aad/artifacts',1,NULL);
INSERT INTO "runs" VALUES('9b59f2779f554991a2079b626849972a','#15 [round 1] fat-rls d_ini_ratio=0.8035, beta=9.225, k_ratio=0.8002, d_ini_exponent=0.2041','UNKNOWN','','','unknown','FINISHED',1798125945288,1798125945292,'','active','file:///project/mlruns/mine/9b59f2779f554991a2079b626849972a/artifacts',1,NULL);
INSERT INTO "runs" VALUES('f97f23f268814d1a9c6fb37ff30f1473','#16 [round 1] fat-rls d_ini_ratio=0.7155, beta=2.634, k_ratio=0, d_ini_exponent=-1.092','UNKNOWN','','','unknown','FINISHED',1798125945352,1798125945356,'','active','file:///project/mlruns/mine/f97f23f268814d1a9c6fb37ff30f1473/artifacts',1,NULL);
INSERT INTO "runs" VALUES('8c3916ca91d54081a66da833cb39c3a6','#17 [round 1] fat-rls d_ini_ratio=0.9259, beta=3.158, k_ratio=0.4349, d_ini_exponent=-0.03213','UNKNOWN','','','unknown','FINISHED',1798125945414,1798125945417,'','active','file:///project/mlruns/mine/8c3916ca91d54081a66da833cb39c3a6/artifacts',1,NULL);
INSERT INTO "runs" VALUES('e32bc355dd454915b02c35601f83ffcc','#18 [round 1] fat-rls d_ini_ratio=0.6019, beta=1.512, k_ratio=0.5735, d_ini_exponent=1.06','UNKNOWN','','','unknown','FINISHED',1798125945477,1798125945481,'','active','file:///project/mlruns/mine/e32bc355dd454915b02c35601f83ffcc/artifacts',1,NULL);
INSERT INTO "runs" VALUES('89d706f9becc421f8e2b5ba1f9f50b6d','#19 [round 1] fat-rls d_ini_ratio=0.05, beta=1.143, k_ratio=0.2214, d_ini_exponent=0.5193','UNKNOWN','','','unknown','FINISHED',1798125945541,1798125945545,'','active','file:///project/mlruns/mine/89d706f9becc421f8e2b5ba1f9f50b6d/artifacts',1,NULL);
INSERT INTO "runs" VALUES('d7ee1b833d45477c9c557826a12625eb','#20 [round 1] fat-rls d_ini_ratio=0.3847, beta=4.734, k_ratio=0.06671, d_ini_exponent=-0.4562','UNKNOWN','','','unknown','FINISHED',1798125945605,1798125945609,'','active','file:///project/mlruns/mine/d7ee1b833d45477c9c557826a12625eb/artifacts',1,NULL);
INSERT INTO "runs" VALUES('4c328d1f749d4b02919a037639815e4e','#21 [round 1] fat-rls d_ini_ratio=0.2484, beta=3.782, k_ratio=1, d_ini_exponent=-1.5','UNKNOWN','','','unknown','FINISHED',1798125945669,1798125945672,'','active','file:///project/mlruns/mine/4c328d1f749d4b02919a037639815e4e/artifacts',1,NULL);
INSERT INTO "runs" VALUES('47e6a21de0cb408d8e52141a14e43dc0','#22 [round 1] fat-rls d_ini_ratio=0.3224, beta=6.283, k_ratio=0.254, d_ini_exponent=-1.451','UNKNOWN','','','unknown','FINISHED',1798125945734,1798125945737,'','active','file:///project/mlruns/mine/47e6a21de0cb408d8e52141a14e43dc0/artifacts',1,NULL);
INSERT INTO "runs" VALUES('afb075ec9e344f17806f4188272f9ea1','#23 [round 1] fat-rls d_ini_ratio=1, beta=1, k_ratio=0.7328, d_ini_exponent=1.194','UNKNOWN','','','unknown','FINISHED',1798125945802,1798125945806,'','active','file:///project/mlruns/mine/afb075ec9e344f17806f4188272f9ea1/artifacts',1,NULL);
INSERT INTO "runs" VALUES('58fa543c5a30434fb1bc3fe2fb4e242d','defaults #24 [round 2] fat-rls d_ini_ratio=0.5, beta=1.2, k_ratio=1, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1798125945877,1798125945881,'','active','file:///project/mlruns/mine/58fa543c5a30434fb1bc3fe2fb4e242d/artifacts',1,NULL);
INSERT INTO "runs" VALUES('5922bfaf642843b6904ce27877a4ea60','#25 [round 2] fat-rls d_ini_ratio=0.09515, beta=2.403, k_ratio=0.75, d_ini_exponent=1.147','UNKNOWN','','','unknown','FINISHED',1798125945940,1798125945943,'','active','file:///project/mlruns/mine/5922bfaf642843b6904ce27877a4ea60/artifacts',1,NULL);
INSERT INTO "runs" VALUES('9d6356e2f2d641e5980b09f606786414','#26 [round 2] fat-rls d_ini_ratio=0.6481, beta=4.847, k_ratio=0.75, d_ini_exponent=1.5','UNKNOWN','','','unknown','FINISHED',1798125946002,1798125946006,'','active','file:///project/mlruns/mine/9d6356e2f2d641e5980b09f606786414/artifacts',1,NULL);
INSERT INTO "runs" VALUES('f5f765aeb3714c8ab3eb180e985d77ec','#27 [round 2] fat-rls d_ini_ratio=1, beta=1.252, k_ratio=0.75, d_ini_exponent=1.5','UNKNOWN','','','unknown','FINISHED',1798125946061,1798125946065,'','active','file:///project/mlruns/mine/f5f765aeb3714c8ab3eb180e985d77ec/artifacts',1,NULL);
INSERT INTO "runs" VALUES('bda39b8df2ef40f1b8bb40db31a615fc','#28 [round 2] fat-rls d_ini_ratio=0.1876, beta=1.102, k_ratio=1, d_ini_exponent=0.0325','UNKNOWN','','','unknown','FINISHED',1798125946124,1798125946128,'','active','file:///project/mlruns/mine/bda39b8df2ef40f1b8bb40db31a615fc/artifacts',1,NULL);
INSERT INTO "runs" VALUES('cd9cffbdb8ef41f582cadbdd6405e1ec','#29 [round 2] fat-rls d_ini_ratio=0.9378, beta=1, k_ratio=0.75, d_ini_exponent=1.5','UNKNOWN','','','unknown','FINISHED',1798125946188,1798125946191,'','active','file:///project/mlruns/mine/cd9cffbdb8ef41f582cadbdd6405e1ec/artifacts',1,NULL);
CREATE TABLE scheduler_leases (
	lease_key VARCHAR(255) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	ttl_seconds INTEGER NOT NULL, 
	CONSTRAINT scheduler_leases_pk PRIMARY KEY (lease_key)
);
CREATE TABLE scorer_versions (
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	serialized_scorer TEXT NOT NULL, 
	creation_time BIGINT, 
	CONSTRAINT scorer_version_pk PRIMARY KEY (scorer_id, scorer_version), 
	CONSTRAINT fk_scorer_versions_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE
);
CREATE TABLE scorers (
	experiment_id INTEGER NOT NULL, 
	scorer_name VARCHAR(256) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	CONSTRAINT scorer_pk PRIMARY KEY (scorer_id), 
	CONSTRAINT fk_scorers_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE "secrets" (
	secret_id VARCHAR(36) NOT NULL, 
	secret_name VARCHAR(255) NOT NULL, 
	encrypted_value BLOB NOT NULL, 
	wrapped_dek BLOB NOT NULL, 
	kek_version INTEGER NOT NULL, 
	masked_value VARCHAR(500) NOT NULL, 
	provider VARCHAR(64), 
	auth_config TEXT, 
	description TEXT, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT secrets_pk PRIMARY KEY (secret_id), 
	CONSTRAINT uq_secrets_workspace_secret_name UNIQUE (workspace, secret_name)
);
CREATE TABLE skill_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	CONSTRAINT skill_aliases_pk PRIMARY KEY (workspace, organization, name, alias), 
	CONSTRAINT skill_aliases_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	CONSTRAINT skill_tags_pk PRIMARY KEY (workspace, organization, name, "key"), 
	CONSTRAINT skill_tags_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	CONSTRAINT skill_version_tags_pk PRIMARY KEY (workspace, organization, name, version, "key"), 
	CONSTRAINT skill_version_tags_version_fkey FOREIGN KEY(workspace, organization, name, version) REFERENCES skill_versions (workspace, organization, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	source_type VARCHAR(20), 
	source VARCHAR(2048), 
	ref VARCHAR(2048), 
	subpath VARCHAR(2048), 
	digest VARCHAR(64), 
	status VARCHAR(20) DEFAULT 'active' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT skill_versions_pk PRIMARY KEY (workspace, organization, name, version), 
	CONSTRAINT skill_versions_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skills (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	description TEXT, 
	icons JSON, 
	search_text TEXT, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT skills_pk PRIMARY KEY (workspace, organization, name)
);
CREATE TABLE span_metrics (
	trace_id VARCHAR(50) NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT, 
	CONSTRAINT span_metrics_pk PRIMARY KEY (trace_id, span_id, "key"), 
	CONSTRAINT fk_span_metrics_span FOREIGN KEY(trace_id, span_id) REFERENCES spans (trace_id, span_id) ON DELETE CASCADE
);
CREATE TABLE "spans" (
	trace_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	parent_span_id VARCHAR(50), 
	name TEXT, 
	type VARCHAR(500), 
	status VARCHAR(50) NOT NULL, 
	start_time_unix_nano BIGINT NOT NULL, 
	end_time_unix_nano BIGINT, 
	duration_ns BIGINT GENERATED ALWAYS AS (end_time_unix_nano - start_time_unix_nano) STORED, 
	content TEXT NOT NULL, 
	input_cost FLOAT, 
	output_cost FLOAT, 
	total_cost FLOAT, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500), 
	CONSTRAINT spans_pk PRIMARY KEY (trace_id, span_id), 
	CONSTRAINT fk_spans_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_spans_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE sql_assessment_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	CONSTRAINT sql_assessment_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_span_cost_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	CONSTRAINT sql_span_cost_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_metric_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	trace_status VARCHAR(50), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	p50_value FLOAT, 
	p90_value FLOAT, 
	p99_value FLOAT, 
	CONSTRAINT sql_trace_metric_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_rollup_rebuild_queue (
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	rollup_family VARCHAR(50) NOT NULL, 
	CONSTRAINT sql_trace_rollup_rebuild_queue_pk PRIMARY KEY (experiment_id, rollup_day, rollup_family)
);
CREATE TABLE "tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT tag_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','09d3815036bd400ca6ee6aa3d831b0cf');
INSERT INTO "tags" VALUES('arptune.key','parent','09d3815036bd400ca6ee6aa3d831b0cf');
INSERT INTO "tags" VALUES('arptune.kind','study','09d3815036bd400ca6ee6aa3d831b0cf');
INSERT INTO "tags" VALUES('arptune.format_version','1','09d3815036bd400ca6ee6aa3d831b0cf');
INSERT INTO "tags" VALUES('mlflow.runName','mine (study)','09d3815036bd400ca6ee6aa3d831b0cf');
INSERT INTO "tags" VALUES('version.arptune','0.2.0','09d3815036bd400ca6ee6aa3d831b0cf');
INSERT INTO "tags" VALUES('version.python','3.11.2','09d3815036bd400ca6ee6aa3d831b0cf');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','09d3815036bd400ca6ee6aa3d831b0cf');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','09d3815036bd400ca6ee6aa3d831b0cf');
INSERT INTO "tags" VALUES('version.numba','0.68.1','09d3815036bd400ca6ee6aa3d831b0cf');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','09d3815036bd400ca6ee6aa3d831b0cf');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','09d3815036bd400ca6ee6aa3d831b0cf');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','09d3815036bd400ca6ee6aa3d831b0cf');
INSERT INTO "tags" VALUES('version.pykep','3.0.1','09d3815036bd400ca6ee6aa3d831b0cf');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "tags" VALUES('arptune.key','0','7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "tags" VALUES('arptune.kind','trial','7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "tags" VALUES('arptune.format_version','1','7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "tags" VALUES('mlflow.runName','defaults #0 [round 0] fat-rls d_ini_ratio=0.5, beta=1.2, k_ratio=1, d_ini_exponent=1','7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "tags" VALUES('arptune.grey_box','False','7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "tags" VALUES('arptune.best_route','3 2 4 0 1','7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477475','7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "tags" VALUES('arptune.best_seed','1193481375','7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "tags" VALUES('arptune.trial','0','7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "tags" VALUES('arptune.state','complete','7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "tags" VALUES('arptune.target','final','7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "tags" VALUES('arptune.round','0','7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 3 1 7 5 4 2 0 6 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 0.

![The route](get-artifact?path=largest_route.svg&run_uuid=7f18c38954f4445291df4ff7e4ff2790)','7f18c38954f4445291df4ff7e4ff2790');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "tags" VALUES('arptune.key','1','6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "tags" VALUES('arptune.kind','trial','6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "tags" VALUES('arptune.format_version','1','6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "tags" VALUES('mlflow.runName','#1 [round 0] fat-rls d_ini_ratio=0.3452, beta=8.938, k_ratio=0.4681, d_ini_exponent=-0.472','6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "tags" VALUES('arptune.grey_box','False','6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "tags" VALUES('arptune.best_route','3 2 4 0 1','6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477475','6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "tags" VALUES('arptune.best_seed','1193481375','6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "tags" VALUES('arptune.trial','1','6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "tags" VALUES('arptune.state','complete','6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "tags" VALUES('arptune.target','final','6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "tags" VALUES('arptune.round','0','6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 7 4 3 6 0 2 5 1 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 0.

![The route](get-artifact?path=largest_route.svg&run_uuid=6a302cc5a9a14e9e9ebeb1d50044d915)','6a302cc5a9a14e9e9ebeb1d50044d915');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','0f21204842794b85abc5f5173ed1588b');
INSERT INTO "tags" VALUES('arptune.key','2','0f21204842794b85abc5f5173ed1588b');
INSERT INTO "tags" VALUES('arptune.kind','trial','0f21204842794b85abc5f5173ed1588b');
INSERT INTO "tags" VALUES('arptune.format_version','1','0f21204842794b85abc5f5173ed1588b');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','0f21204842794b85abc5f5173ed1588b');
INSERT INTO "tags" VALUES('mlflow.runName','#2 [round 0] fat-rls d_ini_ratio=0.1589, beta=1.819, k_ratio=0.1456, d_ini_exponent=0.3435','0f21204842794b85abc5f5173ed1588b');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','0f21204842794b85abc5f5173ed1588b');
INSERT INTO "tags" VALUES('arptune.grey_box','False','0f21204842794b85abc5f5173ed1588b');
INSERT INTO "tags" VALUES('arptune.best_route','3 2 4 0 1','0f21204842794b85abc5f5173ed1588b');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477475','0f21204842794b85abc5f5173ed1588b');
INSERT INTO "tags" VALUES('arptune.best_seed','1193481375','0f21204842794b85abc5f5173ed1588b');
INSERT INTO "tags" VALUES('arptune.trial','2','0f21204842794b85abc5f5173ed1588b');
INSERT INTO "tags" VALUES('arptune.state','complete','0f21204842794b85abc5f5173ed1588b');
INSERT INTO "tags" VALUES('arptune.target','final','0f21204842794b85abc5f5173ed1588b');
INSERT INTO "tags" VALUES('arptune.round','0','0f21204842794b85abc5f5173ed1588b');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 5 4 1 7 3 0 6 2 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 0.

![The route](get-artifact?path=largest_route.svg&run_uuid=0f21204842794b85abc5f5173ed1588b)','0f21204842794b85abc5f5173ed1588b');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "tags" VALUES('arptune.key','3','c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "tags" VALUES('arptune.kind','trial','c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "tags" VALUES('arptune.format_version','1','c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "tags" VALUES('mlflow.runName','#3 [round 0] fat-rls d_ini_ratio=1, beta=1.473, k_ratio=0.9369, d_ini_exponent=-1.184','c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "tags" VALUES('arptune.grey_box','False','c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "tags" VALUES('arptune.best_route','3 2 4 0 1','c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477475','c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "tags" VALUES('arptune.best_seed','1193481375','c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "tags" VALUES('arptune.trial','3','c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "tags" VALUES('arptune.state','complete','c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "tags" VALUES('arptune.target','final','c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "tags" VALUES('arptune.round','0','c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 1 6 5 7 0 3 2 4 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 0.

![The route](get-artifact?path=largest_route.svg&run_uuid=c651d1f0a67f4210914dedc6d9ef151f)','c651d1f0a67f4210914dedc6d9ef151f');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "tags" VALUES('arptune.key','4','888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "tags" VALUES('arptune.kind','trial','888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "tags" VALUES('arptune.format_version','1','888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "tags" VALUES('mlflow.runName','#4 [round 0] fat-rls d_ini_ratio=0.8906, beta=1.021, k_ratio=0.2362, d_ini_exponent=0.956','888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "tags" VALUES('arptune.grey_box','False','888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "tags" VALUES('arptune.best_route','3 2 4 0 1','888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477475','888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "tags" VALUES('arptune.best_seed','1193481375','888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "tags" VALUES('arptune.trial','4','888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "tags" VALUES('arptune.state','complete','888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "tags" VALUES('arptune.target','final','888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "tags" VALUES('arptune.round','0','888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 7 4 3 0 2 6 5 1 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 0.

![The route](get-artifact?path=largest_route.svg&run_uuid=888f43e7c7414d0899f6a8eb233d4a00)','888f43e7c7414d0899f6a8eb233d4a00');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "tags" VALUES('arptune.key','5','b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "tags" VALUES('arptune.kind','trial','b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "tags" VALUES('arptune.format_version','1','b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "tags" VALUES('mlflow.runName','#5 [round 0] fat-rls d_ini_ratio=0.2295, beta=7.062, k_ratio=0.7865, d_ini_exponent=-1.142','b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "tags" VALUES('arptune.grey_box','False','b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "tags" VALUES('arptune.best_route','3 2 4 0 1','b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477475','b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "tags" VALUES('arptune.best_seed','1193481375','b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "tags" VALUES('arptune.trial','5','b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "tags" VALUES('arptune.state','complete','b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "tags" VALUES('arptune.target','final','b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "tags" VALUES('arptune.round','0','b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 7 4 0 3 6 2 5 1 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 0.

![The route](get-artifact?path=largest_route.svg&run_uuid=b7364c94955f4439a3585a1cba05cb67)','b7364c94955f4439a3585a1cba05cb67');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "tags" VALUES('arptune.key','6','bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "tags" VALUES('arptune.kind','trial','bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "tags" VALUES('arptune.format_version','1','bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "tags" VALUES('mlflow.runName','#6 [round 0] fat-rls d_ini_ratio=0.6762, beta=1, k_ratio=0.6025, d_ini_exponent=-0.06993','bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "tags" VALUES('arptune.grey_box','False','bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "tags" VALUES('arptune.best_route','3 2 4 0 1','bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477475','bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "tags" VALUES('arptune.best_seed','1193481375','bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "tags" VALUES('arptune.trial','6','bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "tags" VALUES('arptune.state','complete','bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "tags" VALUES('arptune.target','final','bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "tags" VALUES('arptune.round','0','bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 7 4 3 0 6 1 5 2 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 0.

![The route](get-artifact?path=largest_route.svg&run_uuid=bbd632bb7ce7480d8259721c6c97a289)','bbd632bb7ce7480d8259721c6c97a289');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "tags" VALUES('arptune.key','7','06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "tags" VALUES('arptune.kind','trial','06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "tags" VALUES('arptune.format_version','1','06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "tags" VALUES('mlflow.runName','#7 [round 0] fat-rls d_ini_ratio=0.7334, beta=3.435, k_ratio=0, d_ini_exponent=0.511','06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "tags" VALUES('arptune.grey_box','False','06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "tags" VALUES('arptune.best_route','3 2 4 0 1','06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477475','06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "tags" VALUES('arptune.best_seed','1193481375','06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "tags" VALUES('arptune.trial','7','06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "tags" VALUES('arptune.state','complete','06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "tags" VALUES('arptune.target','final','06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "tags" VALUES('arptune.round','0','06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 7 4 0 6 3 2 5 1 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 0.

![The route](get-artifact?path=largest_route.svg&run_uuid=06bc4a48190b4b708a6d8baf7b455c73)','06bc4a48190b4b708a6d8baf7b455c73');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "tags" VALUES('arptune.key','8','7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "tags" VALUES('arptune.kind','trial','7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "tags" VALUES('arptune.format_version','1','7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "tags" VALUES('mlflow.runName','#8 [round 0] fat-rls d_ini_ratio=0.05, beta=10, k_ratio=0.07592, d_ini_exponent=-1.5','7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "tags" VALUES('arptune.grey_box','False','7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "tags" VALUES('arptune.best_route','3 2 4 0 1','7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477475','7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "tags" VALUES('arptune.best_seed','1193481375','7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "tags" VALUES('arptune.trial','8','7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "tags" VALUES('arptune.state','complete','7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "tags" VALUES('arptune.target','final','7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "tags" VALUES('arptune.round','0','7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 4 5 1 7 3 0 6 2 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 0.

![The route](get-artifact?path=largest_route.svg&run_uuid=7e6b42e7033744d88aef43f5931f5591)','7e6b42e7033744d88aef43f5931f5591');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','bd1e7920a2984554a7909a17d600d185');
INSERT INTO "tags" VALUES('arptune.key','9','bd1e7920a2984554a7909a17d600d185');
INSERT INTO "tags" VALUES('arptune.kind','trial','bd1e7920a2984554a7909a17d600d185');
INSERT INTO "tags" VALUES('arptune.format_version','1','bd1e7920a2984554a7909a17d600d185');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','bd1e7920a2984554a7909a17d600d185');
INSERT INTO "tags" VALUES('mlflow.runName','#9 [round 0] fat-rls d_ini_ratio=0.5392, beta=5.32, k_ratio=0.3588, d_ini_exponent=1.5','bd1e7920a2984554a7909a17d600d185');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','bd1e7920a2984554a7909a17d600d185');
INSERT INTO "tags" VALUES('arptune.grey_box','False','bd1e7920a2984554a7909a17d600d185');
INSERT INTO "tags" VALUES('arptune.best_route','3 2 4 0 1','bd1e7920a2984554a7909a17d600d185');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477475','bd1e7920a2984554a7909a17d600d185');
INSERT INTO "tags" VALUES('arptune.best_seed','1193481375','bd1e7920a2984554a7909a17d600d185');
INSERT INTO "tags" VALUES('arptune.trial','9','bd1e7920a2984554a7909a17d600d185');
INSERT INTO "tags" VALUES('arptune.state','complete','bd1e7920a2984554a7909a17d600d185');
INSERT INTO "tags" VALUES('arptune.target','final','bd1e7920a2984554a7909a17d600d185');
INSERT INTO "tags" VALUES('arptune.round','0','bd1e7920a2984554a7909a17d600d185');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 5 4 1 7 3 0 2 6 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 0.

![The route](get-artifact?path=largest_route.svg&run_uuid=bd1e7920a2984554a7909a17d600d185)','bd1e7920a2984554a7909a17d600d185');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','9a647c91394240d187132f8d02bce450');
INSERT INTO "tags" VALUES('arptune.key','10','9a647c91394240d187132f8d02bce450');
INSERT INTO "tags" VALUES('arptune.kind','trial','9a647c91394240d187132f8d02bce450');
INSERT INTO "tags" VALUES('arptune.format_version','1','9a647c91394240d187132f8d02bce450');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','9a647c91394240d187132f8d02bce450');
INSERT INTO "tags" VALUES('mlflow.runName','#10 [round 0] fat-rls d_ini_ratio=0.3733, beta=4.502, k_ratio=0.7242, d_ini_exponent=1.237','9a647c91394240d187132f8d02bce450');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','9a647c91394240d187132f8d02bce450');
INSERT INTO "tags" VALUES('arptune.grey_box','False','9a647c91394240d187132f8d02bce450');
INSERT INTO "tags" VALUES('arptune.best_route','3 2 4 0 1','9a647c91394240d187132f8d02bce450');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477475','9a647c91394240d187132f8d02bce450');
INSERT INTO "tags" VALUES('arptune.best_seed','1193481375','9a647c91394240d187132f8d02bce450');
INSERT INTO "tags" VALUES('arptune.trial','10','9a647c91394240d187132f8d02bce450');
INSERT INTO "tags" VALUES('arptune.state','complete','9a647c91394240d187132f8d02bce450');
INSERT INTO "tags" VALUES('arptune.target','final','9a647c91394240d187132f8d02bce450');
INSERT INTO "tags" VALUES('arptune.round','0','9a647c91394240d187132f8d02bce450');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 5 4 1 7 3 0 2 6 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 0.

![The route](get-artifact?path=largest_route.svg&run_uuid=9a647c91394240d187132f8d02bce450)','9a647c91394240d187132f8d02bce450');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "tags" VALUES('arptune.key','11','5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "tags" VALUES('arptune.kind','trial','5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "tags" VALUES('arptune.format_version','1','5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "tags" VALUES('mlflow.runName','#11 [round 0] fat-rls d_ini_ratio=0.8167, beta=2.318, k_ratio=1, d_ini_exponent=-0.7272','5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "tags" VALUES('arptune.grey_box','False','5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "tags" VALUES('arptune.best_route','3 2 4 0 1','5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477475','5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "tags" VALUES('arptune.best_seed','1193481375','5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "tags" VALUES('arptune.trial','11','5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "tags" VALUES('arptune.state','complete','5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "tags" VALUES('arptune.target','final','5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "tags" VALUES('arptune.round','0','5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 7 0 4 3 6 5 2 1 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 0.

![The route](get-artifact?path=largest_route.svg&run_uuid=5b5a15b30d8f44b5a8b43ae1deccaee8)','5b5a15b30d8f44b5a8b43ae1deccaee8');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "tags" VALUES('arptune.key','12','3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "tags" VALUES('arptune.kind','trial','3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "tags" VALUES('arptune.format_version','1','3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "tags" VALUES('mlflow.runName','defaults #12 [round 1] fat-rls d_ini_ratio=0.5, beta=1.2, k_ratio=1, d_ini_exponent=1','3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "tags" VALUES('arptune.grey_box','False','3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "tags" VALUES('arptune.best_route','4 2 1 3 0','3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477481','3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "tags" VALUES('arptune.best_seed','1233936837','3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "tags" VALUES('arptune.trial','12','3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "tags" VALUES('arptune.state','complete','3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "tags" VALUES('arptune.target','final','3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "tags" VALUES('arptune.round','1','3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 7 1 4 6 2 0 3 5 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 1.

![The route](get-artifact?path=largest_route.svg&run_uuid=3b29544c03764932b1e3bb6ebcb74667)','3b29544c03764932b1e3bb6ebcb74667');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "tags" VALUES('arptune.key','13','92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "tags" VALUES('arptune.kind','trial','92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "tags" VALUES('arptune.format_version','1','92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "tags" VALUES('mlflow.runName','#13 [round 1] fat-rls d_ini_ratio=0.1265, beta=10, k_ratio=0.4628, d_ini_exponent=-0.7451','92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "tags" VALUES('arptune.grey_box','False','92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "tags" VALUES('arptune.best_route','2 4 1 0 3','92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477479','92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "tags" VALUES('arptune.best_seed','1363477281','92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "tags" VALUES('arptune.trial','13','92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "tags" VALUES('arptune.state','complete','92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "tags" VALUES('arptune.target','final','92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "tags" VALUES('arptune.round','1','92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 7 3 0 1 4 2 5 6 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 1.

![The route](get-artifact?path=largest_route.svg&run_uuid=92803a3651ae418a8e3cfbd9e76b90ab)','92803a3651ae418a8e3cfbd9e76b90ab');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "tags" VALUES('arptune.key','14','afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "tags" VALUES('arptune.kind','trial','afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "tags" VALUES('arptune.format_version','1','afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "tags" VALUES('mlflow.runName','#14 [round 1] fat-rls d_ini_ratio=0.573, beta=2.135, k_ratio=0.938, d_ini_exponent=1.5','afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "tags" VALUES('arptune.grey_box','False','afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "tags" VALUES('arptune.best_route','4 2 0 1 3','afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477481','afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "tags" VALUES('arptune.best_seed','1233936837','afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "tags" VALUES('arptune.trial','14','afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "tags" VALUES('arptune.state','complete','afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "tags" VALUES('arptune.target','final','afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "tags" VALUES('arptune.round','1','afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 7 6 1 4 2 3 0 5 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 1.

![The route](get-artifact?path=largest_route.svg&run_uuid=afb1b11d3afb47a2a474249435fd9aad)','afb1b11d3afb47a2a474249435fd9aad');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','9b59f2779f554991a2079b626849972a');
INSERT INTO "tags" VALUES('arptune.key','15','9b59f2779f554991a2079b626849972a');
INSERT INTO "tags" VALUES('arptune.kind','trial','9b59f2779f554991a2079b626849972a');
INSERT INTO "tags" VALUES('arptune.format_version','1','9b59f2779f554991a2079b626849972a');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','9b59f2779f554991a2079b626849972a');
INSERT INTO "tags" VALUES('mlflow.runName','#15 [round 1] fat-rls d_ini_ratio=0.8035, beta=9.225, k_ratio=0.8002, d_ini_exponent=0.2041','9b59f2779f554991a2079b626849972a');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','9b59f2779f554991a2079b626849972a');
INSERT INTO "tags" VALUES('arptune.grey_box','False','9b59f2779f554991a2079b626849972a');
INSERT INTO "tags" VALUES('arptune.best_route','2 4 1 3 0','9b59f2779f554991a2079b626849972a');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477479','9b59f2779f554991a2079b626849972a');
INSERT INTO "tags" VALUES('arptune.best_seed','1363477281','9b59f2779f554991a2079b626849972a');
INSERT INTO "tags" VALUES('arptune.trial','15','9b59f2779f554991a2079b626849972a');
INSERT INTO "tags" VALUES('arptune.state','complete','9b59f2779f554991a2079b626849972a');
INSERT INTO "tags" VALUES('arptune.target','final','9b59f2779f554991a2079b626849972a');
INSERT INTO "tags" VALUES('arptune.round','1','9b59f2779f554991a2079b626849972a');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 7 4 3 0 1 5 6 2 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 1.

![The route](get-artifact?path=largest_route.svg&run_uuid=9b59f2779f554991a2079b626849972a)','9b59f2779f554991a2079b626849972a');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "tags" VALUES('arptune.key','16','f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "tags" VALUES('arptune.kind','trial','f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "tags" VALUES('arptune.format_version','1','f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "tags" VALUES('mlflow.runName','#16 [round 1] fat-rls d_ini_ratio=0.7155, beta=2.634, k_ratio=0, d_ini_exponent=-1.092','f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "tags" VALUES('arptune.grey_box','False','f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "tags" VALUES('arptune.best_route','2 1 0 4 3','f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477481','f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "tags" VALUES('arptune.best_seed','1233936837','f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "tags" VALUES('arptune.trial','16','f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "tags" VALUES('arptune.state','complete','f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "tags" VALUES('arptune.target','final','f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "tags" VALUES('arptune.round','1','f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 6 1 3 0 4 2 5 7 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 1.

![The route](get-artifact?path=largest_route.svg&run_uuid=f97f23f268814d1a9c6fb37ff30f1473)','f97f23f268814d1a9c6fb37ff30f1473');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "tags" VALUES('arptune.key','17','8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "tags" VALUES('arptune.kind','trial','8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "tags" VALUES('arptune.format_version','1','8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "tags" VALUES('mlflow.runName','#17 [round 1] fat-rls d_ini_ratio=0.9259, beta=3.158, k_ratio=0.4349, d_ini_exponent=-0.03213','8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "tags" VALUES('arptune.grey_box','False','8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "tags" VALUES('arptune.best_route','6 1 3 4 2 7 5 0','8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:8_1894477482','8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "tags" VALUES('arptune.best_seed','1513551167','8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "tags" VALUES('arptune.trial','17','8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "tags" VALUES('arptune.state','complete','8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "tags" VALUES('arptune.target','final','8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "tags" VALUES('arptune.round','1','8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 6 1 3 4 2 7 5 0 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 1.

![The route](get-artifact?path=best_route.svg&run_uuid=8c3916ca91d54081a66da833cb39c3a6)','8c3916ca91d54081a66da833cb39c3a6');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "tags" VALUES('arptune.key','18','e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "tags" VALUES('arptune.kind','trial','e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "tags" VALUES('arptune.format_version','1','e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "tags" VALUES('mlflow.runName','#18 [round 1] fat-rls d_ini_ratio=0.6019, beta=1.512, k_ratio=0.5735, d_ini_exponent=1.06','e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "tags" VALUES('arptune.grey_box','False','e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "tags" VALUES('arptune.best_route','4 2 1 0 3','e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477481','e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "tags" VALUES('arptune.best_seed','1233936837','e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "tags" VALUES('arptune.trial','18','e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "tags" VALUES('arptune.state','complete','e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "tags" VALUES('arptune.target','final','e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "tags" VALUES('arptune.round','1','e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 7 6 1 4 2 0 3 5 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 1.

![The route](get-artifact?path=largest_route.svg&run_uuid=e32bc355dd454915b02c35601f83ffcc)','e32bc355dd454915b02c35601f83ffcc');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "tags" VALUES('arptune.key','19','89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "tags" VALUES('arptune.kind','trial','89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "tags" VALUES('arptune.format_version','1','89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "tags" VALUES('mlflow.runName','#19 [round 1] fat-rls d_ini_ratio=0.05, beta=1.143, k_ratio=0.2214, d_ini_exponent=0.5193','89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "tags" VALUES('arptune.grey_box','False','89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "tags" VALUES('arptune.best_route','3 0 4 2 1','89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477479','89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "tags" VALUES('arptune.best_seed','1363477281','89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "tags" VALUES('arptune.trial','19','89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "tags" VALUES('arptune.state','complete','89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "tags" VALUES('arptune.target','final','89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "tags" VALUES('arptune.round','1','89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 7 6 1 4 3 2 5 0 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 1.

![The route](get-artifact?path=largest_route.svg&run_uuid=89d706f9becc421f8e2b5ba1f9f50b6d)','89d706f9becc421f8e2b5ba1f9f50b6d');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "tags" VALUES('arptune.key','20','d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "tags" VALUES('arptune.kind','trial','d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "tags" VALUES('arptune.format_version','1','d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "tags" VALUES('mlflow.runName','#20 [round 1] fat-rls d_ini_ratio=0.3847, beta=4.734, k_ratio=0.06671, d_ini_exponent=-0.4562','d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "tags" VALUES('arptune.grey_box','False','d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "tags" VALUES('arptune.best_route','2 1 0 4 3','d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477481','d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "tags" VALUES('arptune.best_seed','1233936837','d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "tags" VALUES('arptune.trial','20','d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "tags" VALUES('arptune.state','complete','d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "tags" VALUES('arptune.target','final','d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "tags" VALUES('arptune.round','1','d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 6 1 3 4 2 0 5 7 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 1.

![The route](get-artifact?path=largest_route.svg&run_uuid=d7ee1b833d45477c9c557826a12625eb)','d7ee1b833d45477c9c557826a12625eb');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','4c328d1f749d4b02919a037639815e4e');
INSERT INTO "tags" VALUES('arptune.key','21','4c328d1f749d4b02919a037639815e4e');
INSERT INTO "tags" VALUES('arptune.kind','trial','4c328d1f749d4b02919a037639815e4e');
INSERT INTO "tags" VALUES('arptune.format_version','1','4c328d1f749d4b02919a037639815e4e');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','4c328d1f749d4b02919a037639815e4e');
INSERT INTO "tags" VALUES('mlflow.runName','#21 [round 1] fat-rls d_ini_ratio=0.2484, beta=3.782, k_ratio=1, d_ini_exponent=-1.5','4c328d1f749d4b02919a037639815e4e');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','4c328d1f749d4b02919a037639815e4e');
INSERT INTO "tags" VALUES('arptune.grey_box','False','4c328d1f749d4b02919a037639815e4e');
INSERT INTO "tags" VALUES('arptune.best_route','7 0 6 5 1 3 2 4','4c328d1f749d4b02919a037639815e4e');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:8_1894477480','4c328d1f749d4b02919a037639815e4e');
INSERT INTO "tags" VALUES('arptune.best_seed','338839220','4c328d1f749d4b02919a037639815e4e');
INSERT INTO "tags" VALUES('arptune.trial','21','4c328d1f749d4b02919a037639815e4e');
INSERT INTO "tags" VALUES('arptune.state','complete','4c328d1f749d4b02919a037639815e4e');
INSERT INTO "tags" VALUES('arptune.target','final','4c328d1f749d4b02919a037639815e4e');
INSERT INTO "tags" VALUES('arptune.round','1','4c328d1f749d4b02919a037639815e4e');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 7 0 6 5 1 3 2 4 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 1.

![The route](get-artifact?path=best_route.svg&run_uuid=4c328d1f749d4b02919a037639815e4e)','4c328d1f749d4b02919a037639815e4e');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "tags" VALUES('arptune.key','22','47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "tags" VALUES('arptune.kind','trial','47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "tags" VALUES('arptune.format_version','1','47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "tags" VALUES('mlflow.runName','#22 [round 1] fat-rls d_ini_ratio=0.3224, beta=6.283, k_ratio=0.254, d_ini_exponent=-1.451','47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "tags" VALUES('arptune.grey_box','False','47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "tags" VALUES('arptune.best_route','2 1 0 4 3','47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477481','47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "tags" VALUES('arptune.best_seed','1233936837','47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "tags" VALUES('arptune.trial','22','47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "tags" VALUES('arptune.state','complete','47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "tags" VALUES('arptune.target','final','47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "tags" VALUES('arptune.round','1','47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 6 1 3 4 2 5 0 7 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 1.

![The route](get-artifact?path=largest_route.svg&run_uuid=47e6a21de0cb408d8e52141a14e43dc0)','47e6a21de0cb408d8e52141a14e43dc0');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "tags" VALUES('arptune.key','23','afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "tags" VALUES('arptune.kind','trial','afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "tags" VALUES('arptune.format_version','1','afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "tags" VALUES('mlflow.runName','#23 [round 1] fat-rls d_ini_ratio=1, beta=1, k_ratio=0.7328, d_ini_exponent=1.194','afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "tags" VALUES('arptune.grey_box','False','afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "tags" VALUES('arptune.best_route','2 4 1 0 3','afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477481','afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "tags" VALUES('arptune.best_seed','1233936837','afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "tags" VALUES('arptune.trial','23','afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "tags" VALUES('arptune.state','complete','afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "tags" VALUES('arptune.target','final','afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "tags" VALUES('arptune.round','1','afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 7 5 1 3 0 4 2 6 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 1.

![The route](get-artifact?path=largest_route.svg&run_uuid=afb075ec9e344f17806f4188272f9ea1)','afb075ec9e344f17806f4188272f9ea1');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "tags" VALUES('arptune.key','24','58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "tags" VALUES('arptune.kind','trial','58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "tags" VALUES('arptune.format_version','1','58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "tags" VALUES('mlflow.runName','defaults #24 [round 2] fat-rls d_ini_ratio=0.5, beta=1.2, k_ratio=1, d_ini_exponent=1','58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "tags" VALUES('arptune.grey_box','False','58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "tags" VALUES('arptune.best_route','2 3 1 4 0','58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477485','58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "tags" VALUES('arptune.best_seed','1282076208','58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "tags" VALUES('arptune.trial','24','58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "tags" VALUES('arptune.state','complete','58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "tags" VALUES('arptune.target','final','58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "tags" VALUES('arptune.round','2','58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 6 7 4 0 3 2 1 5 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 2.

![The route](get-artifact?path=largest_route.svg&run_uuid=58fa543c5a30434fb1bc3fe2fb4e242d)','58fa543c5a30434fb1bc3fe2fb4e242d');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "tags" VALUES('arptune.key','25','5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "tags" VALUES('arptune.kind','trial','5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "tags" VALUES('arptune.format_version','1','5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "tags" VALUES('mlflow.runName','#25 [round 2] fat-rls d_ini_ratio=0.09515, beta=2.403, k_ratio=0.75, d_ini_exponent=1.147','5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "tags" VALUES('arptune.grey_box','False','5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "tags" VALUES('arptune.best_route','7 6 3 1 5 2 0 4','5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:8_1894477486','5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "tags" VALUES('arptune.best_seed','1765789645','5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "tags" VALUES('arptune.trial','25','5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "tags" VALUES('arptune.state','complete','5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "tags" VALUES('arptune.target','final','5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "tags" VALUES('arptune.round','2','5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 7 6 3 1 5 2 0 4 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 2.

![The route](get-artifact?path=best_route.svg&run_uuid=5922bfaf642843b6904ce27877a4ea60)','5922bfaf642843b6904ce27877a4ea60');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','9d6356e2f2d641e5980b09f606786414');
INSERT INTO "tags" VALUES('arptune.key','26','9d6356e2f2d641e5980b09f606786414');
INSERT INTO "tags" VALUES('arptune.kind','trial','9d6356e2f2d641e5980b09f606786414');
INSERT INTO "tags" VALUES('arptune.format_version','1','9d6356e2f2d641e5980b09f606786414');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','9d6356e2f2d641e5980b09f606786414');
INSERT INTO "tags" VALUES('mlflow.runName','#26 [round 2] fat-rls d_ini_ratio=0.6481, beta=4.847, k_ratio=0.75, d_ini_exponent=1.5','9d6356e2f2d641e5980b09f606786414');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','9d6356e2f2d641e5980b09f606786414');
INSERT INTO "tags" VALUES('arptune.grey_box','False','9d6356e2f2d641e5980b09f606786414');
INSERT INTO "tags" VALUES('arptune.best_route','6 7 3 0 2 5 1 4','9d6356e2f2d641e5980b09f606786414');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:8_1894477486','9d6356e2f2d641e5980b09f606786414');
INSERT INTO "tags" VALUES('arptune.best_seed','1765789645','9d6356e2f2d641e5980b09f606786414');
INSERT INTO "tags" VALUES('arptune.trial','26','9d6356e2f2d641e5980b09f606786414');
INSERT INTO "tags" VALUES('arptune.state','complete','9d6356e2f2d641e5980b09f606786414');
INSERT INTO "tags" VALUES('arptune.target','final','9d6356e2f2d641e5980b09f606786414');
INSERT INTO "tags" VALUES('arptune.round','2','9d6356e2f2d641e5980b09f606786414');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 6 7 3 0 2 5 1 4 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 2.

![The route](get-artifact?path=best_route.svg&run_uuid=9d6356e2f2d641e5980b09f606786414)','9d6356e2f2d641e5980b09f606786414');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "tags" VALUES('arptune.key','27','f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "tags" VALUES('arptune.kind','trial','f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "tags" VALUES('arptune.format_version','1','f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "tags" VALUES('mlflow.runName','#27 [round 2] fat-rls d_ini_ratio=1, beta=1.252, k_ratio=0.75, d_ini_exponent=1.5','f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "tags" VALUES('arptune.grey_box','False','f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "tags" VALUES('arptune.best_route','2 3 1 4 0','f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477485','f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "tags" VALUES('arptune.best_seed','1282076208','f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "tags" VALUES('arptune.trial','27','f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "tags" VALUES('arptune.state','complete','f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "tags" VALUES('arptune.target','final','f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "tags" VALUES('arptune.round','2','f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 6 7 4 0 2 1 3 5 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 2.

![The route](get-artifact?path=largest_route.svg&run_uuid=f5f765aeb3714c8ab3eb180e985d77ec)','f5f765aeb3714c8ab3eb180e985d77ec');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "tags" VALUES('arptune.key','28','bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "tags" VALUES('arptune.kind','trial','bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "tags" VALUES('arptune.format_version','1','bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "tags" VALUES('mlflow.runName','#28 [round 2] fat-rls d_ini_ratio=0.1876, beta=1.102, k_ratio=1, d_ini_exponent=0.0325','bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "tags" VALUES('arptune.grey_box','False','bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "tags" VALUES('arptune.best_route','4 1 0 2 3','bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477483','bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "tags" VALUES('arptune.best_seed','450286704','bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "tags" VALUES('arptune.trial','28','bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "tags" VALUES('arptune.state','complete','bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "tags" VALUES('arptune.target','final','bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "tags" VALUES('arptune.round','2','bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 6 7 3 0 2 5 1 4 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 2.

![The route](get-artifact?path=largest_route.svg&run_uuid=bda39b8df2ef40f1b8bb40db31a615fc)','bda39b8df2ef40f1b8bb40db31a615fc');
INSERT INTO "tags" VALUES('arptune.uid','cc9a05b5b2e08633126f36dc6ca04367','cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "tags" VALUES('arptune.key','29','cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "tags" VALUES('arptune.kind','trial','cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "tags" VALUES('arptune.format_version','1','cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "tags" VALUES('mlflow.parentRunId','09d3815036bd400ca6ee6aa3d831b0cf','cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "tags" VALUES('mlflow.runName','#29 [round 2] fat-rls d_ini_ratio=0.9378, beta=1, k_ratio=0.75, d_ini_exponent=1.5','cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "tags" VALUES('arptune.grey_box','False','cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "tags" VALUES('arptune.best_route','2 3 1 4 0','cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:5_1894477485','cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "tags" VALUES('arptune.best_seed','1282076208','cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "tags" VALUES('arptune.trial','29','cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "tags" VALUES('arptune.state','complete','cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "tags" VALUES('arptune.target','final','cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "tags" VALUES('arptune.round','2','cd9cffbdb8ef41f582cadbdd6405e1ec');
INSERT INTO "tags" VALUES('mlflow.note.content','**Best route at n = 8:** 6 7 4 0 3 2 1 5 (drawn below)

**Sort trials by `estimate`**: the model''s points against the defaults (target: final), logged when the study ends. Lower is better. `objective` and `difference` were measured on only 4 tasks, those of round 2.

![The route](get-artifact?path=largest_route.svg&run_uuid=cd9cffbdb8ef41f582cadbdd6405e1ec)','cd9cffbdb8ef41f582cadbdd6405e1ec');
CREATE TABLE "trace_info" (
	request_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	timestamp_ms BIGINT NOT NULL, 
	execution_time_ms BIGINT, 
	status VARCHAR(50) NOT NULL, 
	client_request_id VARCHAR(50), 
	request_preview VARCHAR(1000), 
	response_preview VARCHAR(1000), 
	db_payload_generation INTEGER DEFAULT '0' NOT NULL, trace_name VARCHAR(4096), session_id VARCHAR(250), input_tokens BIGINT, output_tokens BIGINT, total_tokens BIGINT, cache_read_input_tokens BIGINT, cache_creation_input_tokens BIGINT, cache_creation_input_tokens_above_1hr BIGINT, input_cost FLOAT, output_cost FLOAT, total_cost FLOAT, 
	CONSTRAINT trace_info_pk PRIMARY KEY (request_id), 
	CONSTRAINT fk_trace_info_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE trace_metrics (
	request_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT, 
	CONSTRAINT trace_metrics_pk PRIMARY KEY (request_id, "key"), 
	CONSTRAINT fk_trace_metrics_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE "trace_request_metadata" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL, 
	CONSTRAINT trace_request_metadata_pk PRIMARY KEY ("key", request_id), 
	CONSTRAINT fk_trace_request_metadata_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE "trace_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL, 
	CONSTRAINT trace_tag_pk PRIMARY KEY ("key", request_id), 
	CONSTRAINT fk_trace_tags_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE webhook_events (
	webhook_id VARCHAR(256) NOT NULL, 
	entity VARCHAR(50) NOT NULL, 
	action VARCHAR(50) NOT NULL, 
	CONSTRAINT webhook_event_pk PRIMARY KEY (webhook_id, entity, action), 
	FOREIGN KEY(webhook_id) REFERENCES webhooks (webhook_id) ON DELETE cascade
);
CREATE TABLE "webhooks" (
	webhook_id VARCHAR(256) NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	description VARCHAR(1000), 
	url VARCHAR(500) NOT NULL, 
	status VARCHAR(20) DEFAULT 'ACTIVE' NOT NULL, 
	secret VARCHAR(1000), 
	creation_timestamp BIGINT, 
	last_updated_timestamp BIGINT, 
	deleted_timestamp BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT webhook_pk PRIMARY KEY (webhook_id)
);
CREATE TABLE workspaces (
	name VARCHAR(63) NOT NULL, 
	description TEXT, 
	default_artifact_root TEXT, trace_archival_location TEXT, trace_archival_retention VARCHAR(32), 
	CONSTRAINT workspaces_pk PRIMARY KEY (name)
);
INSERT INTO "workspaces" VALUES('default','Default workspace for legacy resources',NULL,NULL,NULL);
CREATE INDEX index_metrics_run_uuid ON metrics (run_uuid);
CREATE INDEX index_latest_metrics_run_uuid ON latest_metrics (run_uuid);
CREATE INDEX index_inputs_input_uuid ON inputs (input_uuid);
CREATE INDEX index_inputs_destination_type_destination_id_source_type ON inputs (destination_type, destination_id, source_type);
CREATE INDEX index_params_run_uuid ON params (run_uuid);
CREATE INDEX index_trace_tags_request_id ON trace_tags (request_id);
CREATE INDEX index_trace_request_metadata_request_id ON trace_request_metadata (request_id);
CREATE INDEX index_tags_run_uuid ON tags (run_uuid);
CREATE INDEX index_datasets_dataset_uuid ON datasets (dataset_uuid);
CREATE INDEX index_datasets_experiment_id_dataset_source_type ON datasets (experiment_id, dataset_source_type);
CREATE INDEX index_logged_model_metrics_model_id ON logged_model_metrics (model_id);
CREATE INDEX index_entity_associations_association_id ON entity_associations (association_id);
CREATE INDEX index_entity_associations_reverse_lookup ON entity_associations (destination_type, destination_id, source_type, source_id);
CREATE INDEX idx_webhook_events_entity ON webhook_events (entity);
CREATE INDEX idx_webhook_events_action ON webhook_events (action);
CREATE INDEX idx_webhook_events_entity_action ON webhook_events (entity, action);
CREATE UNIQUE INDEX index_scorers_experiment_id_scorer_name ON scorers (experiment_id, scorer_name);
CREATE INDEX index_scorer_versions_scorer_id ON scorer_versions (scorer_id);
CREATE INDEX index_evaluation_dataset_tags_dataset_id ON evaluation_dataset_tags (dataset_id);
CREATE INDEX index_evaluation_dataset_records_dataset_id ON evaluation_dataset_records (dataset_id);
CREATE INDEX index_endpoint_model_mappings_endpoint_id ON endpoint_model_mappings (endpoint_id);
CREATE INDEX index_endpoint_model_mappings_model_definition_id ON endpoint_model_mappings (model_definition_id);
CREATE INDEX index_endpoint_tags_endpoint_id ON endpoint_tags (endpoint_id);
CREATE INDEX index_trace_metrics_request_id ON trace_metrics (request_id);
CREATE UNIQUE INDEX unique_endpoint_model_linkage_mapping ON endpoint_model_mappings (endpoint_id, model_definition_id, linkage_type);
CREATE INDEX index_span_metrics_trace_id_span_id ON span_metrics (trace_id, span_id);
CREATE INDEX index_evaluation_datasets_name ON evaluation_datasets (name);
CREATE INDEX index_evaluation_datasets_created_time ON evaluation_datasets (created_time);
CREATE INDEX idx_webhooks_name ON webhooks (name);
CREATE INDEX idx_webhooks_status ON webhooks (status);
CREATE TRIGGER prevent_secrets_aad_mutation
BEFORE UPDATE ON secrets
FOR EACH ROW
WHEN OLD.secret_id != NEW.secret_id OR OLD.secret_name != NEW.secret_name
BEGIN
    SELECT RAISE(ABORT, 'secret_id and secret_name are immutable (used as AAD in encryption)');
END;
CREATE INDEX index_model_definitions_secret_id ON model_definitions (secret_id);
CREATE INDEX index_model_definitions_provider ON model_definitions (provider);
CREATE INDEX index_jobs_name_status_creation_time ON jobs (job_name, workspace, status, creation_time);
CREATE INDEX idx_experiments_workspace ON experiments (workspace);
CREATE INDEX idx_registered_models_workspace ON registered_models (workspace);
CREATE INDEX idx_experiments_workspace_creation_time ON experiments (workspace, creation_time);
CREATE INDEX idx_evaluation_datasets_workspace ON evaluation_datasets (workspace);
CREATE INDEX idx_webhooks_workspace ON webhooks (workspace);
CREATE INDEX idx_secrets_workspace ON secrets (workspace);
CREATE INDEX idx_endpoints_workspace ON endpoints (workspace);
CREATE INDEX idx_model_definitions_workspace ON model_definitions (workspace);
CREATE INDEX idx_budget_policies_workspace ON budget_policies (workspace);
CREATE INDEX index_issues_experiment_id ON issues (experiment_id);
CREATE INDEX index_issues_source_run_id ON issues (source_run_id);
CREATE INDEX index_issues_status ON issues (status);
CREATE INDEX index_metrics_run_uuid_key_step ON metrics (run_uuid, "key", step);
CREATE INDEX idx_guardrails_workspace ON guardrails (workspace);
CREATE INDEX idx_guardrails_scorer ON guardrails (scorer_id, scorer_version);
CREATE INDEX idx_guardrail_configs_endpoint_id ON guardrail_configs (endpoint_id);
CREATE INDEX idx_guardrail_configs_guardrail_id ON guardrail_configs (guardrail_id);
CREATE INDEX idx_model_version_tags_workspace_name_version ON model_version_tags (workspace, name, version);
CREATE INDEX idx_registered_model_tags_workspace_name ON registered_model_tags (workspace, name);
CREATE INDEX index_label_schemas_experiment_id ON label_schemas (experiment_id);
CREATE INDEX index_review_queues_experiment_id ON review_queues (experiment_id);
CREATE INDEX index_review_queue_users_user_id ON review_queue_users (user_id);
CREATE INDEX index_review_queue_items_queue_id_status ON review_queue_items (queue_id, status);
CREATE INDEX index_review_queue_items_item_id ON review_queue_items (item_id);
CREATE INDEX index_review_queue_label_schemas_schema_id ON review_queue_label_schemas (schema_id);
CREATE INDEX idx_mcp_server_versions_latest ON mcp_server_versions (workspace, name, status, version_major DESC, version_minor DESC, version_patch DESC);
CREATE INDEX ix_mcp_access_endpoints_server_name ON mcp_access_endpoints (workspace, server_name);
CREATE INDEX ix_mcp_access_endpoints_version ON mcp_access_endpoints (workspace, server_name, server_version);
CREATE INDEX ix_mcp_access_endpoints_alias ON mcp_access_endpoints (workspace, server_name, server_alias);
CREATE INDEX idx_budget_policies_target_value ON budget_policies (target_value);
CREATE INDEX index_trace_info_experiment_id_timestamp_ms ON trace_info (experiment_id, timestamp_ms);
CREATE INDEX index_trace_info_timestamp_ms_request_id ON trace_info (timestamp_ms, request_id);
CREATE INDEX index_assessments_last_updated_timestamp ON assessments (last_updated_timestamp);
CREATE INDEX index_assessments_trace_id_created_timestamp ON assessments (trace_id, created_timestamp);
CREATE INDEX index_assessments_assessment_type ON assessments (assessment_type);
CREATE INDEX index_assessments_run_id_created_timestamp ON assessments (run_id, created_timestamp);
CREATE INDEX index_spans_experiment_id_duration ON spans (experiment_id, duration_ns);
CREATE INDEX index_spans_experiment_id_type_status ON spans (experiment_id, type, status);
CREATE INDEX index_spans_experiment_id_status_type ON spans (experiment_id, status, type);
CREATE INDEX index_spans_experiment_id_start_time ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX index_trace_info_experiment_id_session_id ON trace_info (experiment_id, session_id);
CREATE INDEX idx_trace_rollups_lookup ON sql_trace_metric_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, trace_status);
CREATE INDEX idx_span_cost_rollups_lookup ON sql_span_cost_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, model_name, model_provider);
CREATE INDEX idx_assessment_rollups_lookup ON sql_assessment_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set);
CREATE INDEX idx_spans_cost_trace_time_cover ON spans (trace_id, start_time_unix_nano);
CREATE INDEX idx_spans_cost_exp_time_cover ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX idx_assessments_exp_trace_ts ON assessments (experiment_id, trace_timestamp_ms);
CREATE INDEX idx_assessments_exp_trace_ts_name ON assessments (experiment_id, trace_timestamp_ms, name);
CREATE INDEX idx_assessments_exp_name_valid ON assessments (experiment_id, name, valid);
CREATE INDEX index_job_locks_job_id ON job_locks (job_id);
CREATE INDEX index_jobs_status_lease_expires_at ON jobs (status, lease_expires_at);
CREATE INDEX ix_skill_versions_latest_lookup ON skill_versions (workspace, organization, name, status, version);
CREATE INDEX ix_skill_versions_digest ON skill_versions (workspace, organization, name, digest);
CREATE INDEX index_issues_experiment_last_seen ON issues (experiment_id, last_seen_timestamp);
CREATE INDEX index_issues_experiment_updated ON issues (experiment_id, last_updated_timestamp);
CREATE INDEX index_issue_categories_hash ON issue_categories (category_hash);
COMMIT;
